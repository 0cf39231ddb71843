"""The seismic classes that the annex suggests for a building. Their names sort in rising order."""

from typing import NamedTuple

from calcsheets._project.inputs import Inputs
from calcsheets._record.value import Value
from calcsheets.annexes import Annex


class Suggested(NamedTuple):
    by_use: Value | None
    by_height: Value | None
    by_consequence: Value | None

    @property
    def highest(self) -> Value | None:
        return max(filter(None, self), default=None)


def suggested(project: Inputs, annex: Annex) -> Suggested:
    building = project.building
    is_tall = annex.has("least_class.tall") and annex.value("least_class.storeys") < len(project.storeys)
    by_consequence = f"least_class.{building.consequence_class}"
    return Suggested(
        annex.suggested_class(building.use) if building.use else None,
        annex.value("least_class.tall") if is_tall else None,
        annex.value(by_consequence) if annex.has(by_consequence) else None,
    )


def is_below_suggested(chosen: Value, project: Inputs, annex: Annex) -> bool:
    """Not if there is a single suggestion, and the annex admits the chosen class for this use too."""
    found = suggested(project, annex)
    if found.highest is None or chosen >= found.highest:
        return False
    use = project.building.use
    return not (len(list(filter(None, found))) == 1 and use and chosen in annex.alternative_classes(use))

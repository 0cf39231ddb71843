"""[time_history]: the accelerograms and how they are applied."""

from hashlib import sha256
from typing import Annotated

from calcsheets._project.fields import Choice, Count, Given, Number, Words, YesNo
from calcsheets._project.place import Place, Section, dotted
from calcsheets._readers.accelerograms import STEPS, UNITS, RecordMistake, read_accelerogram
from calcsheets._record.blocks import Cell, Table
from calcsheets._record.text import _
from calcsheets._record.value import Value
from calcsheets._refusal import Refusal
from calcsheets._working.numbers import unit_text
from calcsheets.solvers.oscillators import Accelerogram
from calcsheets.solvers.record_sets import same_motion

MOST_MOTIONS = 30


class Motion(Section):
    """Its inputs also hold the samples that were read, as `record_x` and `record_y`."""

    caption = _("Accelerograms")
    noun = "record"
    most_listed = MOST_MOTIONS
    fix_for_too_many = f"Keep {MOST_MOTIONS} at most."

    x: Annotated[Given, Words(_("File of the record in x"), required=True)] = None
    y: Annotated[Given, Words(_("File of the record in y"))] = None
    unit: Annotated[Given, Choice(_("Unit of the accelerations"), options=UNITS)] = None
    step: Annotated[Given, Number(_("Time step"), "Delta_t", "s", limits=STEPS)] = None
    artificial: Annotated[Given, YesNo(_("Declared to be artificial"))] = None


class TimeHistory(Section):
    caption = _("Time history")

    standard: Annotated[
        Given, Choice(_("Standard for the time history"), options=["EN 1998-1", "ASCE 7-05"], default="EN 1998-1")
    ] = None
    scaling: Annotated[Given, Choice(_("Scaling of the records"), options=["peak", "none"], default="peak")] = None
    factor: Annotated[Given, Number(_("Further factor on every record"), "k_f", limits=(0.01, 100), default=1)] = None
    artificial: Annotated[Given, Count(_("Number of artificial motions"), most=MOST_MOTIONS)] = None
    seed: Annotated[Given, Count(_("Seed of the artificial records"), most=999_999, default=1)] = None
    stationary_duration: Annotated[
        Given, Number(_("Duration of the stationary part"), "T_s", "s", limits=(1, 60), default="10 s")
    ] = None
    records: list[Motion] = []

    @staticmethod
    def check(here: Place) -> None:
        motions = here.lists["records"]
        if motions and here.has("artificial"):
            here.refuse("artificial", "records are listed too", "Keep either artificial or records.")
        for key in filter(here.has, ("seed", "stationary_duration")):
            if not here.has("artificial"):
                here.refuse(key, "it applies to records that calcsheets makes", f"Add artificial = 7, or remove {key}.")
        earlier: list[tuple[str, Accelerogram]] = []
        for motion in motions:
            records = {key: record for key in ("x", "y") if (record := _read(motion, key))}
            _check_pair(motion, records, is_spatial=here.root.tables["modal"]["model"] == "spatial")
            for key, record in records.items():
                for name in [name for name, other in earlier if same_motion(record, other)][:1]:
                    what = f'"{motion[key]}" holds the same motion as "{name}", which would be counted twice'
                    motion.refuse(key, what, "List each record once.")
                earlier.append((motion[key], record))


def _check_pair(motion: Place, records: dict[str, Accelerogram], is_spatial: bool) -> None:
    if is_spatial:
        motion.need("y", "a spatial model takes two components at once")
    if is_spatial and len(records) == 2 and abs(records["x"].dt / records["y"].dt - 1) > 1e-4:
        what = f"its time step is {records['y'].dt:g} s, but that of the record in x is {records['x'].dt:g} s"
        motion.refuse("y", what, "Pair the two horizontal components of one recording.")


def _read(motion: Place, key: str) -> Accelerogram | None:
    if not motion[key] or motion.is_unusable("unit") or motion.is_unusable("step"):
        return None
    files = motion.findings.files
    try:
        name = files.read(motion[key])
        found = read_accelerogram(files.contents[name], motion["unit"], motion["step"])
    except Refusal as refusal:
        where = f'"{motion[key]}", line {refusal.line}: ' if isinstance(refusal, RecordMistake) else ""
        motion.refuse(key, where + refusal.what, refusal.fix)
        return None
    source = f"input.{dotted((*motion.location, key))}"
    # With no key of its own, the series stays out of the results file.
    motion.derived[f"record_{key}"] = Value(found.record, origin="solver", uses=(source,))
    facts: list[list[Cell]] = [
        [_("Layout recognised"), found.source or _("plain")],
        [_("Heading in the file"), found.title],
        [_("Unit of the accelerations"), unit_text(found.unit)],
        [_("Line of the first sample"), str(found.first_line)],
        [_("Number of samples"), str(len(found.record.a))],
        [_("SHA-256"), sha256(files.contents[name]).hexdigest()],
    ]
    caption = _("Accelerogram {file}", file=name)
    motion.described.append(Table(caption, [_("Item"), _("As read")], [fact for fact in facts if fact[1]]))
    return found.record


SECTIONS = {"time_history": TimeHistory}

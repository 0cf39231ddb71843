"""[annex]: the annex values that the project confirms or overrides."""

from dataclasses import replace
from typing import Annotated, Any

from calcsheets._project.fields import Given, Key, Names, Number, YesNo
from calcsheets._project.own_annex import own_annex
from calcsheets._project.place import Place, Section
from calcsheets._record.text import _
from calcsheets._record.value import Value
from calcsheets._refusal import Refusal, nearest, spelt
from calcsheets.annexes import Annex, annex_names, load_annex
from calcsheets.annexes._annex import is_under
from calcsheets.annexes._files import dotted
from calcsheets.annexes._parameters import parameter

_RISING = (("T_B", "T_C"), ("T_C", "T_D"), ("T_B", "T_C_near_fault"), ("T_C_near_fault", "T_D"))


class AnnexChanges(Section):
    caption = _("Changes to the annex")

    confirm: Annotated[Given, Names(_("Confirmed annex values"))] = None
    # Its keys depend on the annex, so `project_annex` checks them.
    override: dict[str, Any] = {}


def project_annex(root: Place) -> Annex | None:
    """The site's annex with the project's changes. None if the file names no annex that exists."""
    site, changes = root.tables["site"], root.tables["annex"]
    if not site["annex"]:
        return None
    try:
        if site["annex"] in annex_names():
            annex = load_annex(site["annex"], site["spectrum_type"], root.findings.file)
        else:
            annex = own_annex(site, _kind)
    except Refusal as refusal:
        site.refuse("annex", refusal.what, refusal.fix)
        return None
    overridden = _overridden(changes, annex)
    changed = replace(annex, entries={**annex.entries, **overridden})
    _check_corner_periods(changes, changed)
    return replace(annex, entries={**annex.entries, **_confirmed(changes, changed), **overridden})


def _overridden(changes: Place, annex: Annex) -> dict[str, Value]:
    overridden: dict[str, Value] = {}
    for typed, written in dotted({} if changes.is_unusable("override") else changes.written.get("override", {})):
        key = spelt(typed, annex.entries)
        try:
            if key in overridden:
                raise Refusal("it is overridden twice", "Keep one.")
            reading = _kind(key, annex).read(written)
        except Refusal as refusal:
            changes.refuse(f"override.{key}", refusal.what, refusal.fix)
            continue
        entry = annex.entries[key]
        overridden[key] = replace(entry, si=reading.si, typed=reading.typed, state="overridden", replaced=entry.typed)
    return overridden


def _kind(key: str, annex: Annex) -> Key:
    if annex.has(key) and annex.value(key).si in annex.classes:
        raise Refusal("a suggested class cannot be overridden", "Write importance_class under [building] instead.")
    if key not in annex.entries:
        raise Refusal(f'{annex.name} has no value called "{key}"', _fix_for_unknown(key, annex))
    meaning = parameter(key)
    if meaning.limits is None:
        return YesNo(meaning.label)
    return Number(meaning.label, unit=meaning.unit, limits=meaning.limits)


def _confirmed(changes: Place, annex: Annex) -> dict[str, Value]:
    confirmed: dict[str, Value] = {}
    prefixes = {key.rsplit(".", depth)[0] for key in annex.entries for depth in range(key.count(".") + 1)}
    for prefix in (spelt(typed, prefixes) for typed in changes["confirm"] or ()):
        keys = [key for key in annex.entries if is_under(key, prefix)]
        if not keys:
            changes.refuse("confirm", f'{annex.name} has no value called "{prefix}"', _fix_for_unknown(prefix, annex))
        elif not any(map(annex.has, keys)):
            what = f'calcsheets has no value for "{prefix}" under {annex.name}, so there is none to confirm'
            changes.refuse("confirm", what, "Give it under [annex.override] instead.")
        confirmed |= {key: replace(annex.entries[key], state="confirmed") for key in keys if annex.has(key)}
    return confirmed


def _fix_for_unknown(key: str, annex: Annex) -> str:
    guess = nearest(key, annex.entries)
    head = key.partition(".")[0]
    related = [known for known in annex.entries if is_under(known, head)]
    known = related or dict.fromkeys(known.partition(".")[0] for known in annex.entries)
    return (f'Did you mean "{guess}"? ' if guess else "") + f"It has: {', '.join(known)}."


def _check_corner_periods(changes: Place, annex: Annex) -> None:
    for spectrum in (key.removesuffix(".T_B") for key in annex.entries if key.endswith(".T_B")):
        for pair in _RISING:
            lower, upper = (f"{spectrum}.{corner}" for corner in pair)
            if annex.has(lower) and annex.has(upper) and annex.value(lower) >= annex.value(upper):
                key = upper if annex.value(upper).state == "overridden" else lower
                what = f"{lower} ({annex.value(lower).typed}) is not below {upper} ({annex.value(upper).typed})"
                changes.refuse(f"override.{key}", what, "Give periods that rise: T_B < T_C < T_D.")


SECTIONS = {"annex": AnnexChanges}

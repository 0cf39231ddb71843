"""What a record's heading states, in the words of PEER, ESM, ITACA and of people who write their own."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from calcsheets._readers.accelerograms.limits import UNITS, RecordMistake
from calcsheets._readers.accelerograms.rows import Line, number_in, rounding_of

PEER = "PEER AT2"


class Stated(NamedTuple):
    line: int
    value: float
    rounding: float = 0
    # Of a peak, which need not have the unit of the samples.
    unit: str | None = None


@dataclass
class Heading:
    counts: list[Stated] = field(default_factory=list)
    # In seconds.
    steps: list[Stated] = field(default_factory=list)
    durations: list[Stated] = field(default_factory=list)
    peaks: list[Stated] = field(default_factory=list)
    units: list[Line] = field(default_factory=list)
    # The lines that state none of these.
    unread: list[Line] = field(default_factory=list)
    # "PEER AT2", "ESM/ITACA" or none.
    source: str | None = None
    # The earthquake and the station, where the file names them.
    title: str = ""


# The patterns are for lines in lower case, with spaces for underscores.
_DECIMAL = r"[+-]?(?:[0-9]+(?:\.[0-9]*|,[0-9]+)?|[.,][0-9]+)(?:[ed][+-]?[0-9]{1,3})?"
_WHOLE = r"[1-9][0-9]{0,2}[ ,.\xa0][0-9]{3}(?![0-9]|\.[0-9])|[0-9]{1,9}(?:\.0*)?"
_SECONDS = r"(?:m|milli)?s(?:ec(?:ond)?s?|ek(?:und(?:er|ur))?)?"
_HERTZ = r"k?hz|sps|(?:samples|points) ?(?:/|per) ?s(?:ec(?:ond)?)?"
_PER_SECOND_SQUARED = r"(?: ?/ ?s(?:e[ck])?(?:(?:\^|\*\*)?2|²|/s(?:e[ck])?)|[ .·*]?s\^?(?:-2|⁻²))"
_ACCELERATION = rf"gals?|g|[cm]?m{_PER_SECOND_SQUARED}"
_OTHER_ACCELERATION = (
    rf"(?:in|inch(?:es)?|ft|feet|[nµμud]m){_PER_SECOND_SQUARED}|mg|milli-?g|mgal|% ?g|g ?/ ?10+|counts"
    rf"|(?:0[.,]0*1|10+|1e[+-]?[0-9]+|10(?:\^|\*\*)?-[0-9]) ?[x*]? ?(?:{_ACCELERATION})"
)
_MOVEMENT = r"(?:[cm]?m|in)(?:/s(?:e[ck])?)?"
_UNIT_ENDS = r"(?![\w/^*²]|-[0-9a-z])"
_SAMPLES = r"(?:data[ -]?)?(?:points|pts|samples|values)|punkter|verdier|punktar?"


def _first_word(labels: str) -> str:
    """For a label that another word before it would change, as in "significant duration"."""
    return rf"(?:(?<![^\W\d]{{2}}[ -])|(?<=sec )|(?<=hz )|(?<=ms ))(?:{labels})"


def _labelled(labels: str, number: str, units: str) -> re.Pattern[str]:
    """The label, perhaps a unit, the number, and perhaps a unit after it."""
    return re.compile(
        rf"(?<!\w)(?<!original )(?<!unscaled )(?<!target )(?:{labels})\.?(?![^\W\d])"
        rf"(?:[\s,]*(?:in )?[(\[]?\s*(?P<before>{units}){_UNIT_ENDS}\s*[)\]]?)?"
        rf"(?:[\s:=;]|,(?=[\s0-9.])|of\b|is\b)+(?P<number>{number})(?![0-9]|\.[0-9])(?:/(?P<under>[1-9][0-9]*))?"
        rf"(?:[\s;]*[(\[]?(?P<after>{units}){_UNIT_ENDS}|(?![\w%]))"
    )


_COUNT_LABELS = (
    rf"npts?|ndata|n ?(?:samples|points)|(?:number|num|no|nr)\.? ?(?:of )?(?:{_SAMPLES}|data|(?:time )?steps)"
    rf"|(?:sample|point) count|(?:total|antall|fjöldi) (?:{_SAMPLES}|gilda|mæligilda)"
)
_STEP_LABELS = (
    r"dt|[δ∆] ?t|delta[ -]?t|time[ -]?(?:step|increment|interval)|step size|tidss(?:teg|kritt)|tímaskref"
    r"|sampl(?:e|ing) ?(?:interval|period|step|time|spacing)|samplingsintervall"
)
_COUNT = _labelled(rf"{_COUNT_LABELS}|{_first_word(f'{_SAMPLES}|count|antall|(?:n|np)(?= ?=)')}", _WHOLE, _SAMPLES)
_COUNT_FIRST = re.compile(
    rf"(?<![\w.,+-])(?P<number>{_WHOLE}) +(?:acceleration )?(?:{_SAMPLES})\b"
    r"(?! ?(?:/|per|pr|a line|to a|on each|in each))"
)
_STEP = _labelled(
    rf"{_STEP_LABELS}|(?:spaced|samples|points|values) at|at (?:equal )?intervals"
    rf"|{_first_word('step|delta|increment|interval')}",
    _DECIMAL,
    f"{_HERTZ}|{_SECONDS}",
)
_RATE = _labelled(
    rf"sampl(?:e|ing) ?(?:rate|freq(?:uency)?)|samplings(?:frekvens|rate)|söfnunartíðni|sampled at|samples per second"
    rf"|{_first_word('fs|sps|rate|sampling')}",
    _DECIMAL,
    f"{_HERTZ}|{_SECONDS}",
)
_RATE_FIRST = re.compile(rf"(?<![\w.,])(?P<number>{_DECIMAL}) ?(?P<after>{_HERTZ})\b")
_OTHER_FREQUENCY = re.compile(r"filt|pass|cut|corner|freq|frekv|band|nyquist|\b[hl]p\b|instr|sensor|hz.*hz")
_DURATION = _labelled(
    rf"(?:total|record) (?:duration|length|time)|{_first_word('duration(?: time)?|length|varighet|lengd')}",
    _DECIMAL,
    _SECONDS,
)
_PEAK = _labelled(
    r"(?<!time )(?<!time of )(?<!time at )(?:pga|(?:peak|max(?:imum)?)\.? (?:ground )?acc(?:el(?:eration)?)?|a ?max"
    rf"|{_first_word('peak(?: value)?')})",
    _DECIMAL,
    _ACCELERATION,
)
_OLD_PEER_SIZES = re.compile(rf"\s*([0-9]{{1,9}})[\s,]+({_DECIMAL})\s+npts[\s,]*dt")
_SIZE_LABEL = re.compile(rf"(?<!\w)(?:{_COUNT_LABELS}|{_STEP_LABELS})(?: s| ?\(s\))?\s*[:=]\s*(?=[^\s,;])")

_UNIT_LABEL = r"\b(?:units?|enhet|eining)\s*(?:of\b|are\b|[:=;,\t])\s*"
_UNIT = re.compile(
    rf"(?:{_UNIT_LABEL}|\bin +|[(\[]\s*|\b(?:acc\w*|units?) +)(?:1(?:\.0*)? )?({_ACCELERATION}){_UNIT_ENDS}"
    rf"|(?<![\w/])(?<![0-9] )([cm]?m{_PER_SECOND_SQUARED}){_UNIT_ENDS}"
    rf"|^\W*(?:(?:{_SECONDS}|t|time)\W+)?(g|gal)\W*$"
)
_UNKNOWN_UNIT = re.compile(
    rf"(?:{_UNIT_LABEL}|\bin +|[(\[]\s*[x*]? ?)({_OTHER_ACCELERATION}){_UNIT_ENDS}"
    rf"|^\W*units?\s*[:=]\s*(?!si\b|{_SECONDS}\b)([^\s;,]+)"
)
# A unit with a figure after it is that figure's, as in "Vs30 (m/s): 400".
_FIGURE_FOLLOWS = re.compile(r"\s*[)\]]?\s*(?:[:=]|[\s;,]*[+-]?\.?[0-9])")

_MOVEMENTS = r"velocit|displacement|hastighet|forskyvning|hraði|færsla"
_NOT_ACCELERATION = re.compile(
    rf"(?:{_MOVEMENTS})\w* (?:time|record|series|data|in\b)"
    rf"|^\W*(?:data ?type|type|quantity)\W+(?:{_MOVEMENTS}|(?:vel|disp?)\b)"
    rf"|{_UNIT_LABEL}{_MOVEMENT}(?![\w/^*²]|[ .·]s)"
)
_PERHAPS_NOT_ACCELERATION = re.compile(rf"[(\[]\s*{_MOVEMENT}\s*[)\]]|\b(?:{_MOVEMENTS}|(?:vel|disp)\b)|\b[cm]?m/s\s*$")
_SPECTRUM = re.compile(r"^\W*data ?type\W.*spectr|^\W*period\b[^0-9:=]*\b(?:p?sa|acc\w*)\b")
_VERTICAL = re.compile(
    r"^\W*(?:stream|channel|component|orientation)\W+(?:[a-z]{2}z|z|up|down|dwn|u-?d|vert(?:ical)?)\W*$"
)
_TITLE_KEYS = re.compile(
    r"^\W*(?:event[ _](?:name|date & time)|station[ _]code(?: / name)?|stream|orientation)\s*:", re.I
)


def read_heading(lines: list[Line]) -> Heading:
    heading = Heading()
    plain = [Line(n, re.sub(" {3,}", "  ", text.lower().replace("_", " ").replace('"', " "))) for n, text in lines]
    for written, line in zip(lines, plain, strict=True):
        rest = _read_figures(line, heading)
        units = list(_units(rest))
        heading.units += units
        _check_quantity(rest, has_unit=bool(units))
        if rest == line and not units:
            heading.unread.append(written)
    if not heading.units:
        for number, text in plain:
            if _PERHAPS_NOT_ACCELERATION.search(text) and not re.search(r"[0-9:=]|\bacc", text):
                raise _not_acceleration(number)
    _name_source(lines, heading)
    return heading


def _read_figures(line: Line, heading: Heading) -> Line:
    """Returns what is left of the line."""
    number, text = line

    def taken(pattern: re.Pattern[str]) -> Iterator[tuple[Stated, str]]:
        nonlocal text
        for found in pattern.finditer(text):
            parts = found.groupdict()
            is_count = pattern in (_COUNT, _COUNT_FIRST)
            figure = re.sub(r"\D(?=[0-9]{3}$)", "", found["number"]) if is_count else found["number"].replace(",", ".")
            value = number_in(figure, number) / float(parts.get("under") or 1)
            yield Stated(number, value, rounding_of(figure)), parts.get("after") or parts.get("before") or ""
        # A count's own word may open the next statement, as in "4000 samples at 0.005 s".
        text = pattern.sub(" ; samples" if pattern is _COUNT_FIRST else " ; ", text)

    if found := _OLD_PEER_SIZES.match(text):
        text = f"npts={found[1]} dt={found[2]}"
    for stated, unit in taken(_RATE):
        heading.steps.append(_as_step(stated, unit or ("hz" if stated.value > 1 else "s")))
    heading.counts += [stated for stated, _ in taken(_COUNT)]
    heading.counts += [stated for stated, _ in taken(_COUNT_FIRST)]
    heading.steps += [_as_step(stated, unit) for stated, unit in taken(_STEP)]
    if not _OTHER_FREQUENCY.search(text):
        # A bare frequency under 50 Hz is more likely a filter's or the building's.
        heading.steps += [_as_step(rate, unit) for rate, unit in taken(_RATE_FIRST) if unit != "hz" or rate.value >= 50]
    heading.durations += [_in_seconds(stated, unit) for stated, unit in taken(_DURATION)]
    heading.peaks += [stated._replace(unit=_unit_named(unit) if unit else None) for stated, unit in taken(_PEAK)]
    if found := _SIZE_LABEL.search(text):
        what = f'the figure in "{text[found.start() :][:40].strip()}" cannot be read'
        raise RecordMistake(number, what, 'Write the count and the step as in "NPTS= 4000, DT= .0050 SEC".')
    return Line(number, text)


def _as_step(stated: Stated, unit: str) -> Stated:
    if not re.fullmatch(_HERTZ, unit):
        return _in_seconds(stated, unit)
    return Stated(stated.line, (0.001 if unit == "khz" else 1) / stated.value if stated.value else 0)


def _in_seconds(stated: Stated, unit: str) -> Stated:
    divisor = 1000 if unit.startswith("m") else 1
    return Stated(stated.line, stated.value / divisor, stated.rounding / divisor)


def _unit_named(word: str) -> str:
    if word.startswith("g"):
        return "g" if word == "g" else "cm/s^2"
    return (word[:2] if word[:2] in ("cm", "mm") else "m") + "/s^2"


def _units(line: Line) -> Iterator[Line]:
    for found in _UNIT.finditer(line.text):
        if not _FIGURE_FOLLOWS.match(line.text, found.end()) or re.match(_UNIT_LABEL, found[0]):
            yield Line(line.number, _unit_named(found[1] or found[2] or found[3]))


def _check_quantity(line: Line, has_unit: bool) -> None:
    number, text = line
    if _NOT_ACCELERATION.search(text) and not (has_unit and "acc" in text):
        raise _not_acceleration(number)
    if _SPECTRUM.search(text):
        raise RecordMistake(number, "the heading is that of a spectrum", "Name the file of accelerations in time.")
    if _VERTICAL.search(text):
        raise _vertical(number)
    for found in _UNKNOWN_UNIT.finditer(text):
        if not _FIGURE_FOLLOWS.match(text, found.end()) if found[1] else not has_unit:
            what = f'the unit "{(found[1] or found[2])[:40]}" is not one that can be read'
            raise RecordMistake(number, what, f"Convert the record and its heading to one of {', '.join(UNITS)}.")


def _not_acceleration(line: int) -> RecordMistake:
    what = "the heading is that of velocities or displacements"
    return RecordMistake(line, what, "Name the file of accelerations. PEER's ends in .AT2, and ESM's has ACC in it.")


def _vertical(line: int) -> RecordMistake:
    return RecordMistake(line, "the record is of the vertical component", "Name a horizontal component's file.")


def _name_source(lines: list[Line], heading: Heading) -> None:
    sizes = next((number for number, text in lines if re.search(r"NPTS.*\bDT", text, re.I)), 0)
    if sizes:
        heading.source = PEER
        title = dict(lines).get(2, "") if sizes > 2 else ""
        if re.search(r",\s*(?:UP|DWN|DOWN)\s*$", title):
            raise _vertical(2)
    else:
        title = ", ".join(
            filter(None, (text.partition(":")[2].strip() for _, text in lines if _TITLE_KEYS.match(text)))
        )
        if any(re.match(r"\W*(?:NDATA|Number of Data)\s*:", text) for _, text in lines):
            heading.source = "ESM/ITACA"
    heading.title = "".join(filter(str.isprintable, " ".join(title.split())))[:120]

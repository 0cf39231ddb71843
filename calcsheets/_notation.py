"""How a number and a unit are spelt, wherever they are typed: in a project file, a sheet or Python."""

import math
import re
from difflib import get_close_matches

from calcsheets.errors import CalcsheetsError

_NAMES = "m mm cm km ft s ms Hz kg t g N kN MN kgf tonf lbf kip Nmm Nm kNm MNm Pa kPa MPa GPa rad mrad"
_ALIASES = {
    "m": "metre metres meter meters",
    "inch": "in inch inches",
    "s": "sec sek second seconds",
    "year": "year years yr år ár",
    "t": "tonn tonne tonnes",
    "deg": "deg ° º degree degrees grader",
    "rad": "radian radians",
    "percent": "% percent",
    "permille": "‰ permille",
}
_UNITS = {name: name for name in _NAMES.split()} | {
    alias: name for name, aliases in _ALIASES.items() for alias in aliases.split()
}
_ANY_CASE = {name.casefold(): name for name in _UNITS}
# Letter case is free, but for these: each is, or could be, another unit than the one known here.
_CASE_MATTERS = re.compile("Mm|M[sS]|mPa|nm|(?:m[nN]|Mn)[mM]?")

_PLAIN_SIGNS = str.maketrans("−–‐‑⋅∙", "----··")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = re.compile(
    r"(?P<sign>[+-]?)(?=[.,]?[0-9])(?P<whole>[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]*)"
    r"(?:(?P<mark>[.,])(?P<fraction>[0-9]+))?(?P<power>[eE][+-]?[0-9]+)?"
)
_FACTOR = re.compile(r"(?P<name>[^\W\d_]+|[°%‰])(?:\^?(?P<power>-?[1-9]))?")
_RECIPROCAL = re.compile(r" 1 ?/ ?[^\W\d_]")
# pint drops commas and signs that it does not know, and multiplies figures that stand side by side.
_MISREAD_BY_PINT = re.compile(r"[^\w\s.*/^()+\-%‰·×⁻]|[\w.]\s+\.?\d|\.\d*\.")


class Misspelt(CalcsheetsError, ValueError):
    def __init__(self, what: str, fix: str) -> None:
        super().__init__(what, fix)
        self.what = what
        self.fix = fix

    def __str__(self) -> str:
        return f"{self.what}. {self.fix}"


def unit_spelling(text: str) -> str:
    """A unit as it is typed, "kN/m2", spelt as the report needs it, "kN/m^2"."""
    factors = unit_factors(text, text.strip(), "kN/m^2")
    spelt = [
        ("/" if power < 0 else "*") + name + (f"^{abs(power)}" if abs(power) > 1 else "") for name, power in factors
    ]
    joined = "".join(spelt).replace("percent", "%").replace("permille", "‰")
    return joined[1:] if joined[0] == "*" else f"1{joined}"


def respelt_unit(text: str) -> str:
    """`unit_spelling`, but what it cannot read is left as it is, for pint."""
    try:
        return unit_spelling(text)
    except Misspelt:
        return text


def is_plain_arithmetic(text: str) -> bool:
    """Whether pint reads it as it is written, as it does "2 * 3 m"."""
    return not _MISREAD_BY_PINT.search(text)


def two_ways(text: str) -> str:
    """The fix for a number such as 1,250 or 8.331: each meaning, written so that it is clear."""
    decimal = re.sub(r"([.,]\d\d)(\d)", lambda found: found[1] if found[2] == "0" else f"{found[0]}0", text, count=1)
    return f'Write "{decimal.strip()}" or "{re.sub("[.,]", "", text, count=1).strip()}".'


def split_number(text: str, example: str) -> tuple[float, str]:
    """The number that a text starts with, and the rest."""
    plain = " ".join(text.translate(_PLAIN_SIGNS).split())
    found = _NUMBER.match(plain)
    if not found:
        raise Misspelt(f'"{text}" does not start with a number', f"Write it like {example}.")
    sign, whole, mark, fraction, power = found.groups("")
    rest = plain[found.end() :].strip()
    if re.match(r"[.,'’]?[0-9]", rest) and not _RECIPROCAL.match(plain, found.end()):
        raise Misspelt(
            f'the number in "{text}" cannot be read', "Use one decimal point or comma, and no thousands separator."
        )
    if mark == "," and len(fraction) == 3 and not power and re.fullmatch("[1-9][0-9]{0,2}", whole):
        raise Misspelt(f'"{text}" is ambiguous: the comma may mark decimals or thousands', two_ways(plain))
    number = float(f"{sign}{whole.replace(' ', '') or 0}.{fraction or 0}{power}")
    if not math.isfinite(number):
        raise Misspelt(f'"{text}" is too large', "Check the exponent.")
    return number + 0.0, rest


def unit_factors(text: str, units: str, expected: str) -> list[tuple[str, int]]:
    """Each unit with its power. A slash divides by one unit, or by several in brackets."""
    unreadable = Misspelt(
        f'"{text}" is not one number followed by a unit',
        f'Work out any arithmetic yourself, and write it like "1.5 {expected}" or "4.08e6 {expected}".',
    )
    factors = []
    for position, part in enumerate(units.translate(_SUPERSCRIPTS).replace("**", "^").split("/")):
        part = part.strip()
        if position == 0 and part == "1" and "/" in units:
            continue
        bracketed = position > 0 and part.startswith("(") and part.endswith(")")
        words = re.split(r" ?[·*] ?| ", part[1:-1].strip() if bracketed else part)
        if len(words) > (1 if position and not bracketed else 4) or position > 3:
            raise unreadable
        for word in words:
            found = _FACTOR.fullmatch(word)
            if not found:
                raise unreadable
            name = _ANY_CASE.get(found["name"].casefold(), found["name"])
            if _CASE_MATTERS.fullmatch(found["name"]):
                what = f'the unit "{found["name"]}" in "{text}" is not "{name}": letter case changes its meaning'
                raise Misspelt(what, f'Write "{name}" if that is meant.')
            if name not in _UNITS:
                close = get_close_matches(name.casefold(), _ANY_CASE, n=1, cutoff=0.7)
                fix = (f'Did you mean "{_ANY_CASE[close[0]]}"? ' if close else "") + f"Use a unit such as {expected}."
                raise Misspelt(f'the unit "{found["name"]}" in "{text}" is not known', fix)
            factors.append((_UNITS[name], int(found["power"] or 1) * (-1 if position else 1)))
    return factors

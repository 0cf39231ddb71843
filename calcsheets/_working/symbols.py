"""Python names as mathematical symbols: `epsilon_sy_d` is ε with the upright subscript "sy,d"."""

import re
from functools import cache

_LOWER = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_GREEK = dict(zip(f"{_LOWER} {_UPPER}".split(), "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
_COMMANDS = {name: rf"\{name}" for name in _GREEK} | {"epsilon": r"\varepsilon", "phi": r"\varphi"}
# A last underscore belongs to the name, as in lambda_, unless it opens a LaTeX subscript.
_NAME = r"[A-Za-z]\w*(?<!_)(?:_(?![{\\]))?"
# The letter that each LaTeX command prints.
LETTERS = {command[1:]: _GREEK[name] for name, command in _COMMANDS.items()}
_NAME_OR_COMMAND = re.compile(r"\\(?:mathrm|text|operatorname|begin|end)\{[^{}]*\}|\\[A-Za-z]+|" + _NAME)
# A change in a quantity, as ΔM_Rd or Δt. Any other small letter after Delta is a subscript: the drift Δ_a.
_CHANGE = re.compile(r"Delta_(?=[A-Zt](?:_|$))")


def _parts(name: str) -> list[str]:
    return [part for part in name.split("_") if part]


@cache
def symbol_latex(name: str) -> str:
    if change := _CHANGE.match(name):
        return rf"\Delta {symbol_latex(name[change.end() :])}"
    base, *subscripts = _parts(name)
    latex = _COMMANDS.get(base) or (base if len(base) == 1 else rf"\mathrm{{{base}}}")
    if not subscripts:
        return latex
    lowered = ",".join(_COMMANDS.get(part, part) for part in subscripts)
    return rf"{latex}_{{\mathrm{{{lowered}}}}}"


def symbol_text(name: str) -> str:
    """For a terminal or a results file: γ_I."""
    if change := _CHANGE.match(name):
        return f"Δ{symbol_text(name[change.end() :])}"
    base, *subscripts = (_GREEK.get(part, part) for part in _parts(name))
    return f"{base}_{','.join(subscripts)}" if subscripts else base


@cache
def maths_latex(source: str) -> str:
    """LaTeX in which names are spelt as in a clause: `gamma_I \\cdot a_gR`."""
    return _NAME_OR_COMMAND.sub(lambda found: found[0] if found[0][0] == "\\" else symbol_latex(found[0]), source)


def maths_text(source: str) -> str:
    """The same, as near as plain text gets."""
    signs = {r"\cdot": "·", r"\le": "≤", r"\ge": "≥", r"\sum": "Σ", r"\sqrt": "√"}

    def spelt(found: re.Match[str]) -> str:
        if found[0][0] != "\\":
            return symbol_text(found[0])
        return signs.get(found[0]) or found[0].partition("{")[2].rstrip("}") or found[0][1:]

    return _NAME_OR_COMMAND.sub(spelt, source).replace(r"\,", " ").replace("{", "(").replace("}", ")")

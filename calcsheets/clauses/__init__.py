"""The built-in clauses, one package for each standard and edition."""

from typing import TypeVar as _TypeVar

from calcsheets._working.clause import Clause as _Clause
from calcsheets._working.rules import Table as _Table
from calcsheets._working.rules import Variants as _Variants
from calcsheets.clauses import asce7_2005 as asce
from calcsheets.clauses import en1991_1_3_2003 as ec1_snow
from calcsheets.clauses import en1991_1_4_2005 as ec1_wind
from calcsheets.clauses import en1992_1_1_2004 as ec2
from calcsheets.clauses import en1998_1_2004 as ec8
from calcsheets.clauses import mechanics

__all__ = ["asce", "ec1_snow", "ec1_wind", "ec2", "ec8", "mechanics"]

_Rule = _TypeVar("_Rule")
LIBRARIES = {"ec8": ec8, "ec2": ec2, "ec1_wind": ec1_wind, "ec1_snow": ec1_snow, "asce": asce, "mechanics": mechanics}


def all_clauses() -> dict[str, _Clause]:
    """Every clause, by the name a sheet calls it."""
    return _all(_Clause)


def all_tables() -> dict[str, _Table]:
    return _all(_Table)


def all_variants() -> dict[str, _Variants]:
    return _all(_Variants)


def _all(kind: type[_Rule]) -> dict[str, _Rule]:
    return {
        f"{library}.{name}": member
        for library, module in LIBRARIES.items()
        for name, member in vars(module).items()
        if isinstance(member, kind)
    }

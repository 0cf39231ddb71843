"""ASCE/SEI 7-05 with Supplement 2, as IBC 2009 adopts it, which sheets know as `asce`."""

from calcsheets.clauses.asce7_2005.drift import *
from calcsheets.clauses.asce7_2005.effects import *
from calcsheets.clauses.asce7_2005.ground_motion import *
from calcsheets.clauses.asce7_2005.irregularity import *
from calcsheets.clauses.asce7_2005.lateral_force import *
from calcsheets.clauses.asce7_2005.period import *
from calcsheets.clauses.asce7_2005.simplified import *
from calcsheets.clauses.asce7_2005.soil import *
from calcsheets.clauses.asce7_2005.system import *
from calcsheets.clauses.asce7_2005.time_history import *

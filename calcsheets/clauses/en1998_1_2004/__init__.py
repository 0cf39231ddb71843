"""EN 1998-1:2004, which sheets know as `ec8`."""

from calcsheets.clauses.en1998_1_2004.behaviour_factor import *
from calcsheets.clauses.en1998_1_2004.drift import *
from calcsheets.clauses.en1998_1_2004.exclusion import *
from calcsheets.clauses.en1998_1_2004.gravity_loads import *
from calcsheets.clauses.en1998_1_2004.lateral_force import *
from calcsheets.clauses.en1998_1_2004.mass import *
from calcsheets.clauses.en1998_1_2004.modal import *
from calcsheets.clauses.en1998_1_2004.period import *
from calcsheets.clauses.en1998_1_2004.regularity import *
from calcsheets.clauses.en1998_1_2004.site import *
from calcsheets.clauses.en1998_1_2004.spectra import *
from calcsheets.clauses.en1998_1_2004.time_history import *
from calcsheets.clauses.en1998_1_2004.torsion import *
from calcsheets.clauses.en1998_1_2004.wall_actions import *
from calcsheets.clauses.en1998_1_2004.wall_ductility import *
from calcsheets.clauses.en1998_1_2004.wall_shear import *

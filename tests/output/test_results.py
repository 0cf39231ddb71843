import json
import math
import re

import numpy
import pytest

from calcsheets._output.results import json_bytes, results
from calcsheets._record.blocks import Notice, Section
from calcsheets._record.language import Language
from calcsheets._record.record import Cover, Record
from calcsheets._record.text import _
from calcsheets._record.value import Check, Value
from calcsheets._working.line import Line


def file_of(**fields):
    return json_bytes(results(Record(Cover("Job"), **fields), Language()))


def entry(value):
    return json.loads(file_of(values={"key": value}))["values"]["key"]


def test_an_empty_record():
    found = json.loads(file_of())
    assert re.fullmatch(r"[\d.]+\+[0-9a-f]{8} [0-9a-f]{64}", f"{found.pop('program')} {found.pop('fingerprint')}")
    assert found == {"format": 1, "status": "pass", "complete": True, "values": {}, "checks": {}, "notices": []}


def test_a_number_has_its_last_line_as_working_and_the_others_before_it():
    lines = (
        Line("range", "", "H <= 40", "60 > 40", holds=False),
        Line("formula", "a", "b c", "2 x 3", "6"),
        Line("formula", "F", "a m", "6 x 2", "12"),
    )
    value = Value(12_500.0, "kN", reference="EN 1", equation="4.5", uses=("mass.m",), lines=lines, valid=False)
    assert entry(value) == {
        "value": 12.5,
        "unit": "kN",
        "si": 12_500.0,
        "reference": "EN 1",
        "equation": "4.5",
        "uses": ["mass.m"],
        "valid": False,
        "working": {
            "symbolic": "a m",
            "substituted": "6 x 2",
            "result": "12",
            "before": [
                {"kind": "range", "symbolic": "H <= 40", "substituted": "60 > 40", "result": "", "holds": False},
                {"kind": "formula", "name": "a", "symbolic": "b c", "substituted": "2 x 3", "result": "6"},
            ],
        },
    }


@pytest.mark.parametrize(("content", "written"), [(False, False), (numpy.True_, True), ("DCL", "DCL")])
def test_booleans_and_words_have_no_unit(content, written):
    found = entry(Value(content))
    assert found == {"value": written}
    assert type(found["value"]) is type(written)


def test_not_assessed_is_null_with_the_reason():
    assert entry(Value(None, reason=_("No {what} given.", what="wind"))) == {"value": None, "reason": "No wind given."}


def test_an_array_is_nested_lists():
    found = entry(Value(numpy.array([[2000.0, -0.0], [0.0, 500.0]]), "t"))
    assert json.dumps([found["value"], found["si"]]) == "[[[2.0, 0.0], [0.0, 0.5]], [[2000.0, 0.0], [0.0, 500.0]]]"


def test_an_input_comes_back_as_typed_without_conversion_noise():
    assert 0.35 / 0.001 != 350
    found = entry(Value(0.35, "mm", origin="input", typed="350 mm"))
    assert (found["value"], found["si"], found["typed"]) == (350, 0.35, "350 mm")


def test_an_annex_value_has_its_state():
    found = entry(Value(1.3, origin="annex", typed="1.3", state="overridden", replaced="1.4"))
    assert (found["state"], found["replaced"]) == ("overridden", "1.4")


def test_checks_set_the_status_and_stay_strict_json():
    checks = {
        "shear": Check("shear", False, "Shear", utilisation=1.8, reference="EN 2", uses=("V",)),
        "no_capacity": Check("no_capacity", False, "Uplift", utilisation=math.inf),
        "open": Check("open", None, "Drift", reason=_("No walls.")),
    }
    found = json.loads(file_of(checks=checks), parse_constant=pytest.fail)
    assert found["status"] == "fail"
    assert found["checks"] == {
        "shear": {"ok": False, "utilisation": 1.8, "reference": "EN 2", "uses": ["V"]},
        "no_capacity": {"ok": False, "utilisation": None, "reference": "", "uses": []},
        "open": {"ok": None, "utilisation": None, "reference": "", "uses": [], "reason": "No walls."},
    }


def test_notices_are_utf8_with_the_users_words_untouched():
    notice = Notice("site.name", _("Wall {name} is short.", name="Þór $x$ **ø**"))
    written = file_of(sections=[Section("site", "Site", [notice])])
    assert "Þór".encode() in written
    assert json.loads(written)["notices"] == [{"key": "site.name", "text": "Wall Þór $x$ **ø** is short."}]

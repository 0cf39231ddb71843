"""What a record may be, and the mistake of one that is not."""

from calcsheets._refusal import Refusal

UNITS = ("g", "m/s^2", "cm/s^2", "mm/s^2")
MOST_SAMPLES = 100_000
STEPS = (0.0005, 0.05)
LEAST_SECONDS = 1

FETCH_AGAIN = "Fetch or export the whole record again."
SHORTEN = "Cut away the quiet ends, or resample it at a longer step."


class RecordMistake(Refusal):
    def __init__(self, line: int, what: str, fix: str) -> None:
        super().__init__(what, fix)
        self.line = line


def limit_length(count: int, line: int) -> None:
    if count > MOST_SAMPLES:
        raise RecordMistake(line, f"the record has {count} samples, and the most is {MOST_SAMPLES}", SHORTEN)

"""The terms of a matrix that a printed test of a solution needs."""

from calcsheets._record.value import Value


def nonzero_terms(row: list[Value], vector: list[Value]) -> tuple[list[Value], list[Value]]:
    """The row without its zeros, and the members of the vector that go with what is left."""
    pairs = [(term, member) for term, member in zip(row, vector, strict=True) if term != 0]
    return [term for term, _member in pairs], [member for _term, member in pairs]

"""How gathering ends a build over a mistake in the project file."""


class Mistake(Exception):
    """The run adds the file's name. A sheet says the same with `stop`."""

    def __init__(self, key: str, what: str, fix: str) -> None:
        super().__init__(key, what, fix)

"""Why one typed value cannot be used, and what was probably meant."""

from collections.abc import Callable, Collection
from difflib import get_close_matches


class Refusal(ValueError):
    """A value cannot be used. The code that catches this adds the file and the key to the message."""

    def __init__(self, what: str, fix: str) -> None:
        super().__init__(what)
        self.what = what
        self.fix = fix


def nearest(word: str, known: Collection[str]) -> str | None:
    folded = {_folded(name): name for name in known}
    close = get_close_matches(_folded(word), folded, n=1, cutoff=0.7)
    return folded[close[0]] if close else None


def spelt(word: str, known: Collection[str]) -> str:
    """The one known word that differs from it in letter case or spacing alone, or else the word itself."""
    return word if word in known else speller(known)(word)


def speller(known: Collection[str]) -> Callable[[str], str]:
    """`spelt`, for many words."""
    alike: dict[str, list[str]] = {}
    for name in known:
        alike.setdefault(_folded(name), []).append(name)
    return lambda word: names[0] if len(names := alike.get(_folded(word), [])) == 1 else word


def _folded(word: str) -> str:
    return "_".join(word.casefold().split()).replace("-", "_")


def choose_from(word: str, known: Collection[str]) -> str:
    """The fix for a word that is not among the known ones."""
    guess = nearest(word, known)
    return (f'Did you mean "{guess}"? ' if guess else "") + f"Use one of: {', '.join(known)}."


def fix_for_result_key(key: str, known: Collection[str]) -> str:
    """There are too many keys to list, so name those of the same symbol, or else the nearest."""
    symbol = key.rpartition(".")[2]
    alike = [name for name in known if name.rpartition(".")[2] == symbol] or list(known)
    guesses = get_close_matches(key, alike, n=3, cutoff=0.6) or (alike[:3] if len(alike) < len(known) else [])
    return (f"Did you mean {' or '.join(guesses)}? " if guesses else "") + "The results file lists every key."

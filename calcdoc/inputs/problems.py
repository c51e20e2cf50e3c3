"""Input errors: where, what is wrong, and how to mend it."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Place:
    """A line of a text file, or a row of a table."""

    file: str
    line: int = 0
    sheet: str = ""
    column: str = ""

    def __str__(self) -> str:
        within = [f"sheet '{self.sheet}'"] if self.sheet else []
        if self.sheet or self.column:
            within += [f"row {self.line}"] * bool(self.line) + [f"column {self.column}"] * bool(self.column)
        return self.file + (f":{self.line}" if self.line else "") + (f" ({', '.join(within)})" if within else "")


@dataclass(frozen=True, slots=True)
class Problem:
    place: Place
    message: str
    member: str = ""
    key: str = ""

    def __str__(self) -> str:
        member = f"member {self.member}" if self.member else ""
        return ": ".join(part for part in (str(self.place), member, self.key, self.message) if part)


class InputError(Exception):
    """Everything that is wrong with the input, found in one run."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def error_at(place: Place, message: str, key: str = "") -> InputError:
    return InputError([Problem(place, message, key=key)])


def quoted(text: object) -> str:
    """A user's text, short enough to repeat in a message."""
    text = " ".join(str(text).split())
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the nearest known one, or the whole list."""
    known = list(known)
    by_lower = {name.lower(): name for name in reversed(known)}
    typed = word[:60].lower()
    if nearest := difflib.get_close_matches(typed, by_lower, n=4, cutoff=0.6):
        # Keys that differ in one letter, such as an axis, are equally near, and a guess could be the wrong one.
        likeness = {name: difflib.SequenceMatcher(None, name, typed).ratio() for name in nearest}
        names = sorted(f"'{by_lower[name]}'" for name in nearest if likeness[name] == likeness[nearest[0]])
        return f"did you mean {' or '.join(names)}?"
    return f"use one of: {', '.join(known[:60])}" if known else "there are none to choose from"

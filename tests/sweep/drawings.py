"""A member's drawings against its bar schedule, which each plain calculator holds against the bars checked."""

import re
from collections import Counter

_MARKED = re.compile(r"\(([^)]+)\) (.*\d.*)")
_GROUP = re.compile(r"(?<![\w.])(\d+)-(\d+)")
_SPACED = re.compile(r"(\d+) @")


def groups(text):
    return sum((Counter({int(size): int(count)}) for count, size in _GROUP.findall(text)), Counter())


def drawing_faults(record):
    for step in record.steps:
        picture = getattr(step, "picture", None)
        if picture and picture.figure == "drawing":
            notes = [line for shape in picture.shapes if shape.shape == "callout" for line in shape.text.splitlines()]
            yield from marks_against_schedule(notes, record.pieces)
            yield from dots_against_notes(picture, notes, record)


def marks_against_schedule(notes, pieces):
    for found in filter(None, map(_MARKED.fullmatch, notes if pieces else ())):
        marks, words = found[1].split(", "), found[2]
        scheduled = [piece for piece in pieces if piece.mark.partition("/")[0].rstrip("′″‴") in marks]
        sizes = set(groups(words)) | {int(size) for size in _SPACED.findall(words)}
        if sizes != {piece.diameter for piece in scheduled}:
            yield f"size in {found[0]}"
        count = re.match(r"(\d+) bars", words)
        drawn = int(count[1]) if count else groups(words).total()
        if drawn and drawn != sum(piece.count for piece in scheduled if piece.mark.partition("/")[2] in ("", "1")):
            yield f"number in {found[0]}"


def dots_against_notes(picture, notes, record):
    dots = Counter()
    for shape in picture.shapes:
        if shape.shape == "dots" and shape.centres:
            dots[shape.diameter] += len(shape.centres)
    if record.type in ("beam_section", "beam", "column"):
        if dots and dots != groups(" ".join(notes)):
            yield f"bars in the section of {notes}"
    # A slab's section enlarges its depth, and its bars with it.
    elif "footing" in record.type and record.pieces and set(dots) - {piece.diameter for piece in record.pieces}:
        yield f"bars in the section of {notes}"

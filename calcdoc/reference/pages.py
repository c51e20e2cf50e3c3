"""The reference pages. To write them again: python -m calcdoc.reference.pages docs/reference"""

import sys
from collections.abc import Iterable
from pathlib import Path

from calcdoc.members.registry import BUILT_IN, member_type
from calcdoc.reference.describing import Listing, common_keys, key_listings, outcome_listings, project_listings
from calcdoc.reference.schemas import record_schema
from calcdoc.reference.starters import member_text
from calcdoc.writing import write_all

_GENERATED = "<!-- Generated from the input models by `make docs`. -->\n"


def table_line(cells: Iterable[str]) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |\n"


def _tables(listings: Iterable[Listing]) -> str:
    return "".join(
        f"\n## {listing.title}\n\n{table_line(listing.header)}{table_line(['---'] * len(listing.header))}"
        + "".join(table_line([f"`{name}`", *rest]) for name, *rest in listing.rows)
        for listing in listings
    )


def _type_page(name: str) -> str:
    kind = member_type(name)
    example = member_text("X1", name, kind.example).replace("\n  ", "\n").removeprefix("  ")
    outcomes = () if name == "calc" else outcome_listings(name, kind)
    opening = f"# `{name}`\n\n```yaml\n{example}```\n\n"
    opening += "It also takes the [keys of every member](project.md#keys-of-every-member)."
    typical = " The checks and results below are those of typical members; the JSON record lists any member's own."
    return (
        _GENERATED
        + opening
        + typical * (name != "calc")
        + "\n"
        + _tables([*key_listings(kind.model, "Keys", common_keys(kind)), *outcomes])
    )


def pages() -> dict[str, str]:
    index = "".join(f"- [`{name}`]({name}.md)\n" for name in BUILT_IN)
    index += "- [JSON Schema of the record](record.schema.json)\n"
    return {
        "README.md": f"{_GENERATED}# Reference\n\n- [The project file](project.md)\n{index}",
        "project.md": f"{_GENERATED}# The project file\n{_tables(project_listings())}",
        **{f"{name}.md": _type_page(name) for name in BUILT_IN},
        "record.schema.json": record_schema(),
    }


if __name__ == "__main__":
    write_all({Path(sys.argv[1], name): text.encode() for name, text in pages().items()})

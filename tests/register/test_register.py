"""The register is held both ways: what a sheet cites is in it, and all that it claims can be seen to happen.

`tests.support.member` holds every member that any test works against it. The files in `inputs` give, for each family, a
list of members that between them fail every check, print every line and meet every refusal that the register names.
"""

from functools import cache
from pathlib import Path

import pytest
import yaml

from calcdoc.inputs.problems import InputError
from calcdoc.is456 import register
from calcdoc.members.registry import BUILT_IN, member_type
from calcdoc.reference.describing import worked_examples
from tests.register.citations import base_id, citation_faults, families
from tests.support import assert_replays, project

TYPES = [name for name in BUILT_IN if name != "calc"]
each_type = pytest.mark.parametrize("type_name", TYPES)


@cache
def outcomes(type_name):
    """The records of its inputs and examples, and the messages of the inputs that are refused.

    An input is a member; or a list, whose last member carries the others.
    """
    records, refusals = list(worked_examples(type_name, member_type(type_name))), []
    for given in yaml.safe_load(
        (Path(__file__).parent / f"inputs/{families()[type_name].name}.yaml").read_text("utf-8")
    ):
        members = given if isinstance(given, list) else [given]
        if members[-1]["type"] == type_name:
            try:
                records.append(project(*members).members[-1])
            except InputError as error:
                refusals.append(str(error))
    return records, refusals


def entries(type_name):
    return families()[type_name].entries[type_name]


@each_type
def test_every_clause_is_accounted_for(type_name):
    assert [clause for clause in register.subjects() if clause not in entries(type_name)] == []
    for clause, entry in entries(type_name).items():
        said = [kind for kind, what in vars(entry).items() if what]
        assert said, clause
        assert said == ["outside"] or not entry.outside, clause


@each_type
def test_what_the_sheets_cite_is_in_the_register(type_name):
    for record in outcomes(type_name)[0]:
        assert_replays(record)
        assert sorted(set(citation_faults(record))) == []


@each_type
def test_every_check_in_the_register_is_made_to_fail(type_name):
    checks = [check for record in outcomes(type_name)[0] for check in record.checks]
    seen = {(base_id(type_name, check.id), check.status) for check in checks}
    claimed = {(id, "fail") for entry in entries(type_name).values() for id in entry.check}
    claimed |= {(id, "not_checked") for entry in entries(type_name).values() for id in entry.open}
    assert sorted(claimed - seen) == []


@pytest.mark.parametrize("name", register.FAMILIES)
def test_every_other_check_is_made_to_fail(name):
    family = register.family(name)
    records = [record for type_name in family.entries for record in outcomes(type_name)[0]]
    seen = {base_id(record.type, check.id) for record in records for check in record.checks if check.status != "pass"}
    assert sorted(family.other_checks.keys() - seen) == []


@each_type
def test_every_line_and_refusal_in_the_register_is_printed(type_name):
    records, refusals = outcomes(type_name)
    steps = [step for record in records for step in record.steps]
    printed = "\n".join(f"{getattr(step, 'note', '')}: {getattr(step, 'text', '')}" for step in steps)
    every = entries(type_name).values()
    assert [words for entry in every for words in entry.says if words not in printed] == []
    assert [entry.refuses for entry in every if entry.refuses not in "\n".join(refusals)] == []
    # An input that is refused by mistake would prove nothing.
    assert [text for text in refusals if not any(entry.refuses and entry.refuses in text for entry in every)] == []


@pytest.mark.parametrize(
    ("reference", "clauses"),
    [
        ("26.5.3.1 a", [["26.5.3.1"]]),
        ("39.4.1, 26.5.3.2 d", [["39.4"], ["26.5.3.2"]]),
        ("Annex G-1.1 b", [["G-1.1"]]),
        ("Table 16A", [["26.4.3"]]),
        ("Fig. 23A", [["38.1"]]),
        ("25.3", [["25.3.1", "25.3.2"]]),
        ("40.5.4", [[]]),
        ("6.2.2, Table 5, SP 16 Table A", []),
    ],
)
def test_citations_are_read(reference, clauses):
    assert list(register.cited(reference)) == clauses

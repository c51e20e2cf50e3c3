"""What tests share: running a member from keys, and reading its record as a checker would."""

import math
from decimal import Decimal
from functools import cache
from pathlib import Path
from textwrap import dedent

import pint
import pypdfium2
import pytest
from typer.testing import CliRunner

from calcdoc.cli.app import app
from calcdoc.inputs.files import Folder
from calcdoc.inputs.nodes import as_nodes
from calcdoc.inputs.problems import InputError, Place
from calcdoc.project.loading import read_nodes, read_project
from calcdoc.project.running import run_project
from calcdoc.project.source import Source
from tests.register.citations import citation_faults

FUNCTIONS = "pi sqrt ceil floor log log10 exp sin cos tan atan radians degrees"
CALCULATOR = {"__builtins__": {}, "min": min, "max": max, "abs": abs}
CALCULATOR |= {name: getattr(math, name) for name in FUNCTIONS.split()}


@cache
def stock_pint():
    return pint.UnitRegistry()


def project(*members, **settings):
    """The record of a project of these members, in M20 and Fe415 unless they say otherwise."""
    data = {
        "calcdoc": 1,
        "project": {"title": "Test"},
        "defaults": {"concrete": "M20", "steel": "Fe415"},
        "members": [{"id": f"X{index + 1}", **keys} for index, keys in enumerate(members)],
        **settings,
    }
    place = Place("test.yaml", 1)
    return run_project(read_nodes(Source(place, Folder(Path())), as_nodes(data, place)))


def member(**keys):
    """One member's record, with every printed line already keyed into a calculator."""
    record = project(keys).members[0]
    assert_replays(record)
    assert not sorted(set(citation_faults(record)))
    return record


def fed_back(record, **keys):
    """The member again, with what was designed now given."""
    return member(**{**keys, **record.chosen})


def refusal(**keys):
    """The input error that these keys give."""
    with pytest.raises(InputError) as caught:
        project(keys)
    return str(caught.value)


def value(record, name, unit=""):
    result = record.results[name]
    if isinstance(result.value, str) or result.unit == unit:
        return result.value
    return stock_pint().Quantity(result.value, result.unit).m_as(unit)


def status(record, id):
    """The worst status among the checks with this id."""
    found = {check.status for check in record.checks if check.id == id}
    assert found, f"no check {id} among {[check.id for check in record.checks]}"
    return next(state for state in ("fail", "not_checked", "pass") if state in found)


def workings(step):
    if getattr(step, "comparison", None):
        return [step.comparison.left, step.comparison.right]
    single = {"formula": step, "rounding": getattr(step, "unrounded", None), "lookup": getattr(step, "at", None)}
    return [single[step.kind]] if step.kind in single else getattr(step, "candidates", [])


def assert_recomputes(substituted, gives):
    keyed, printed = eval(substituted, dict(CALCULATOR)), Decimal(gives)
    slack = 1e-3 * abs(float(printed)) + 0.5 * 10.0 ** printed.as_tuple().exponent
    assert abs(keyed - float(printed)) <= slack, f"{substituted} is {keyed}, printed as {gives}"


def assert_replays(record):
    for step in record.steps:
        for working in workings(step):
            assert_recomputes(working.substituted, working.gives)
        if step.kind == "lookup" and step.substituted:
            assert_recomputes(step.substituted, step.shown)


def calcdoc(*arguments, **options):
    """Run a command in this process. The result has `exit_code` and `output`, and any traceback is raised."""
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False, **options)


def write_project(folder, body, name="job.yaml", project="title: Job"):
    path = folder / name
    path.write_text(
        f"calcdoc: 1\nproject: {{{project}}}\ndefaults: {{concrete: M25, steel: Fe500}}\n{dedent(body)}", "utf-8"
    )
    return path


def built(path):
    return run_project(read_project(path))


def pdf_pages(pdf):
    """The text of each page."""
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from calcdoc.members.registry import BUILT_IN
from calcdoc.reference.coverage import with_register
from calcdoc.reference.pages import pages
from calcdoc.reference.schemas import project_schema, record_schema
from calcdoc.resources import PROJECTS
from tests.support import built, calcdoc

EXAMPLES = [path for path in sorted(PROJECTS.rglob("*.yaml")) if "\ncalcdoc: 1" in "\n" + path.read_text()]


@pytest.fixture(scope="module")
def editor():
    schema = json.loads(project_schema())
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text()), default=str))


def test_the_reference_pages_are_current():
    folder = Path(__file__).parents[2] / "docs/reference"
    assert {path.name: path.read_text("utf-8") for path in folder.iterdir()} == pages(), "run `make docs`"


def test_the_coverage_page_is_current():
    page = (Path(__file__).parents[2] / "docs/coverage.md").read_text("utf-8")
    assert page == with_register(page), "run `make docs`"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: str(path.relative_to(PROJECTS)))
def test_each_example_passes_and_suits_the_schema(editor, path):
    assert [error.message for error in editor.iter_errors(as_an_editor_reads(path))] == []
    assert built(path).status == "pass"


def test_a_starter_of_every_type_builds_at_once_and_is_never_overwritten(editor, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert calcdoc("init", *BUILT_IN).exit_code == 0
    assert calcdoc("build", "project.yaml", "--format", "json", "--strict").exit_code == 0
    editor.validate(as_an_editor_reads(tmp_path / "project.yaml"))
    jsonschema.validate(json.loads(Path("build/project.json").read_text()), json.loads(record_schema()))
    assert Path("calcdoc.schema.json").read_text() == calcdoc("schema").output
    written = Path("project.yaml").read_text()
    assert calcdoc("init").exit_code == 2
    assert Path("project.yaml").read_text() == written


def test_the_schema_catches_a_misspelt_key(editor):
    assert not editor.is_valid(
        {"calcdoc": 1, "project": {"title": "x"}, "members": [{"id": "C", "type": "column", "lenght": "3 m"}]}
    )


def test_describe_lists_keys_defaults_results_and_checks():
    said = " ".join(calcdoc("describe", "footing").output.split())
    for entry in ("sbc like 200 kN/m2", "mild", "M_uL kN·m", "punching cl. 31.6.3.1"):
        assert entry in said

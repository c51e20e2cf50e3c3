"""`build` and `show`."""

import re
from pathlib import Path

from calcdoc.cli.console import DONE, FAILED, WrongCall, console, one_of, reports_errors, say, showing_progress, warn
from calcdoc.engine.document import Record
from calcdoc.engine.record import worst
from calcdoc.inputs.problems import quoted, suggestion
from calcdoc.project.assembling import template_overrides
from calcdoc.project.loading import read_project
from calcdoc.project.parallel import usable_cores
from calcdoc.project.running import run_project
from calcdoc.report.files import ENGINES, FORMATS, rendered
from calcdoc.report.take_down import uncarried
from calcdoc.report.terminal import print_member, print_summary
from calcdoc.writing import write_all


def listed(text: str) -> list[str]:
    return list(dict.fromkeys(part.strip() for part in text.split(",") if part.strip()))


def asked_formats(text: str, known: tuple[str, ...] = FORMATS) -> list[str]:
    return [one_of("--format", name, known) for name in listed(text) or [""]]


def selected(record: Record, ids: list[str]) -> Record:
    known = [member.id for member in record.members]
    for id in ids:
        if id not in known:
            raise WrongCall(f"the project has no member {quoted(id)}; {suggestion(id, known)}")
    if not ids:
        return record
    members = tuple(member for member in record.members if member.id in ids)
    status, omitted = worst({member.status for member in members}), tuple(id for id in known if id not in ids)
    return record.model_copy(update={"members": members, "status": status, "omitted": omitted})


def _exit_status(record: Record, strict: bool) -> int:
    return FAILED if record.status == "fail" or (strict and record.status == "incomplete") else DONE


def _summarise(record: Record) -> None:
    print_summary(console(), record.members)
    for notice in record.notices:
        warn(f"Note: {notice}")
    if left := uncarried(record):
        warn(f"Note: {left}")


@reports_errors
def build(project: Path, output: Path, format: str, only: str, engine: str, strict: bool) -> int:
    formats, engine = asked_formats(format), one_of("--engine", engine, ENGINES)
    with showing_progress() as progress:
        source = read_project(project)
        record = selected(run_project(source, progress=progress, cores=usable_cores()), listed(only))
        made = rendered(record, project.stem, formats, engine, template_overrides(source), say, progress)
    files = {output / name: data for name, data in made.items()}
    write_all(files, keep=[project.parent / name for name in source.folder.read_files])
    for path in output.iterdir() if "pdf" in formats else ():
        # A volume left from a longer build would pass for part of this one.
        if re.fullmatch(rf"{re.escape(project.stem)}-vol\d+\.pdf", path.name) and path not in files:
            warn(f"Note: {path} is not part of this build.")
    _summarise(record)
    say("Wrote " + ", ".join(map(str, files)))
    return _exit_status(record, strict)


@reports_errors
def show(project: Path, id: str, strict: bool) -> int:
    record = selected(run_project(read_project(project)), [id] if id else [])
    terminal = console()
    for member in record.members:
        print_member(terminal, member)
    _summarise(record)
    return _exit_status(record, strict)

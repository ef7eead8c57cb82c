"""Fold incoming `pymarc.Record` objects, or tables of links, into a catalogue."""

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from crosswalk.api.arguments import check_choices, each_record
from crosswalk.api.result import Result, findings_frame
from crosswalk.engine.stages import Unmapped
from crosswalk.findings import Finding
from crosswalk.intake.job import Intake
from crosswalk.intake.settings import ImprintChoice, PaidLinks, Settings
from crosswalk.language import LANGUAGES, Language
from crosswalk.records.pymarc_bridge import from_pymarc, to_pymarc
from crosswalk.records.reading import ReadOptions, expand_inputs
from crosswalk.records.record import FORMATS, Entry, Format

if TYPE_CHECKING:
    import pymarc


def take_in(
    incoming: "Iterable[pymarc.Record | None] | pymarc.Record | str | PathLike[str]",
    catalogue: "Iterable[pymarc.Record | None] | pymarc.Record",
    *,
    source: str | None = None,
    changed_only: bool = False,
    imprint: ImprintChoice | None = None,
    paid_links: PaidLinks | None = None,
    source_format: Format | None = None,
    catalogue_format: Format | None = None,
    unmapped: Unmapped = "keep",
    mappings: str | PathLike[str] | None = None,
    language: Language = "en",
) -> Result:
    """The catalogue updated, as `crosswalk intake` writes it. No record given is changed in place.

    `incoming` is records, or the name of a file of records, a KBART file or a table of addresses. `rejected`
    holds the incoming records that stayed out, such as those held for review.
    """
    check_choices(
        imprint=(imprint, get_args(ImprintChoice)),
        paid_links=(paid_links, get_args(PaidLinks)),
        source_format=(source_format, FORMATS),
        catalogue_format=(catalogue_format, FORMATS),
        unmapped=(unmapped, get_args(Unmapped)),
        language=(language, LANGUAGES),
    )
    folder = None if mappings is None else Path(mappings)
    intake = Intake(Settings(source, catalogue_format, changed_only, imprint, paid_links, unmapped, folder))
    if isinstance(incoming, str | PathLike):
        arrivals = intake.reception.read(expand_inputs([Path(incoming)]), ReadOptions(source_format))
    else:
        arrivals = [intake.reception.receive(item) for item in _entries(incoming, "incoming", source_format)]
    entries = _entries(catalogue, "catalogue", catalogue_format)
    records: list[pymarc.Record] = []
    rejected: list[pymarc.Record] = []
    findings: list[Finding] = []
    for step in intake.run(arrivals, lambda: entries):
        intake.count(step)
        findings += step.entry.findings
        if step.is_output and step.entry.record:
            records.append(to_pymarc(step.entry.record, step.entry.format))
        elif step.arrival and step.arrival.entry.record:
            rejected.append(to_pymarc(step.arrival.entry.record, step.arrival.entry.format))
    return Result(records, rejected, findings_frame(findings, language))


def _entries(
    records: "Iterable[pymarc.Record | None] | pymarc.Record", side: str, format: Format | None
) -> list[Entry]:
    """The side stands for a file's name, so that a finding says which records it counts."""
    entries = (
        from_pymarc(record, position, format) for position, record in enumerate(each_record(records), 1)
    )
    return [
        replace(entry, file=side, findings=[finding._replace(file=side) for finding in entry.findings])
        for entry in entries
    ]

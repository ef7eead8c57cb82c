"""Convert `pymarc.Record` objects."""

from collections.abc import Iterable
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from crosswalk.api.arguments import check_choices, each_record
from crosswalk.api.result import Result, findings_frame
from crosswalk.engine.batches import BATCH_RECORDS
from crosswalk.engine.converter import Converter
from crosswalk.engine.stages import Conversion, Imprint, Policy, Unmapped
from crosswalk.findings import Finding
from crosswalk.language import LANGUAGES, Language
from crosswalk.records.pymarc_bridge import from_pymarc, to_pymarc
from crosswalk.records.record import FORMATS, Format

if TYPE_CHECKING:
    import pymarc


def convert(
    records: "Iterable[pymarc.Record | None] | pymarc.Record",
    to: Format,
    *,
    source_format: Format | None = None,
    imprint: Imprint | None = None,
    policy: Policy = "all",
    unmapped: Unmapped = "keep",
    punctuation: bool = True,
    serial_relators: bool = False,
    mappings: str | PathLike[str] | None = None,
    language: Language = "en",
) -> Result:
    """New records in the format `to`. The arguments are the options of `crosswalk convert`."""
    check_choices(
        to=(to or "", FORMATS), imprint=(imprint, get_args(Imprint)), unmapped=(unmapped, get_args(Unmapped))
    )
    folder = None if mappings is None else Path(mappings)
    conversion = Conversion(to, imprint, policy, unmapped, punctuation, serial_relators, folder)
    return _run(records, conversion, source_format, language)


def upgrade_210(
    records: "Iterable[pymarc.Record | None] | pymarc.Record",
    *,
    policy: Policy = "sudoc",
    source_format: Format | None = None,
    mappings: str | PathLike[str] | None = None,
    language: Language = "en",
) -> Result:
    """New UNIMARC or Sudoc records with 214 in place of 210, as `crosswalk upgrade-210` makes them."""
    folder = None if mappings is None else Path(mappings)
    return _run(records, Conversion(None, "214", policy, mappings=folder), source_format, language)


def _run(
    records: "Iterable[pymarc.Record | None] | pymarc.Record",
    conversion: Conversion,
    source_format: Format | None,
    language: Language,
) -> Result:
    check_choices(
        policy=(conversion.policy, get_args(Policy)),
        source_format=(source_format, FORMATS),
        language=(language, LANGUAGES),
    )
    converter = Converter(conversion)
    converted: list[pymarc.Record] = []
    rejected: list[pymarc.Record] = []
    findings: list[Finding] = []
    numbered = enumerate(each_record(records), 1)
    while batch := list(islice(numbered, BATCH_RECORDS)):
        entries = converter.convert(
            [from_pymarc(record, position, source_format) for position, record in batch]
        )
        for (_, given), entry in zip(batch, entries, strict=True):
            findings += entry.findings
            if entry.record and not entry.rejected:
                converted.append(to_pymarc(entry.record, entry.format))
            elif given is not None:
                rejected.append(given)
    return Result(converted, rejected, findings_frame(findings, language))

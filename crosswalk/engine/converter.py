"""Takes records through the stages of a conversion, in this process."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from crosswalk.engine import batch_text, marc21_imprints, stylesheets
from crosswalk.engine.definitions import DefinedKind
from crosswalk.engine.saxon import StylesheetError, Transformer
from crosswalk.engine.stages import Conversion, Stage
from crosswalk.engine.tables.compiled import check_user_tables, compile_tables
from crosswalk.engine.tables.folders import fingerprint
from crosswalk.findings import Finding
from crosswalk.records.record import Entry, Format, Kind, Record

__all__ = ["Conversion", "Converter"]

_FAILED = "conversion-failed"


class Converter:
    """A fault in the user's tables is raised here, before any record is read."""

    def __init__(self, conversion: Conversion) -> None:
        self._conversion = conversion
        self._tables_version = fingerprint(conversion.mappings)
        _check(conversion, self._tables_version)

    def convert(self, entries: Sequence[Entry]) -> list[Entry]:
        """A new entry for each one given. One that is rejected keeps its source record, to be set aside."""
        results = [
            Entry(
                old.record, old.format, old.file, old.position, old.id, [*old.findings], old.rejected, old.raw
            )
            for old in entries
        ]
        groups: dict[tuple[Format, Kind], list[Entry]] = defaultdict(list)
        for entry in results:
            if entry.record and not entry.rejected:
                groups[entry.format, entry.record.kind(entry.format)].append(entry)
        for (source, kind), group in groups.items():
            self._convert_alike(group, source, kind)
        return results

    def _convert_alike(self, entries: list[Entry], source: Format, kind: Kind) -> None:
        route = self._conversion.route(source)
        if source == "marc21" and self._conversion.target is None:
            for entry in entries:
                entry.note("not-unimarc")
        elif kind == "bibliographic" and route and route[0].imprint and source == "marc21":
            self._change_marc21_imprints(entries, route[0].imprint)
        elif kind == "bibliographic":
            self._follow(route, entries, kind)
        elif kind == "authority":
            self._follow([stage for stage in route if not stage.imprint], entries, kind)
        elif self._conversion.target != source:
            for entry in entries:
                entry.reject("holdings-record")

    def _follow(self, route: list[Stage], entries: list[Entry], kind: DefinedKind) -> None:
        pending = [(entry, entry.record) for entry in entries if entry.record]
        for stage in route:
            transformer = _transformer(self._conversion, stage, kind, self._tables_version)
            outputs = _transform(transformer, [record for _, record in pending])
            done, pending = zip(pending, outputs, strict=True), []
            for (entry, _), (record, findings) in done:
                entry.findings += [
                    Finding(entry.file, entry.position, entry.id, *cells) for cells in findings
                ]
                if findings and findings[0][0] == _FAILED:
                    entry.rejected = True
                else:
                    pending.append((entry, record))
        if route:
            for entry, record in pending:
                entry.record, entry.format = record, route[-1].target

    def _change_marc21_imprints(self, entries: list[Entry], change: str) -> None:
        route = [Stage("marc21", "unimarc"), Stage("unimarc", "unimarc", change), Stage("unimarc", "marc21")]
        outdated = "264" if change == "210" else "260"
        pending = [
            (entry, entry.record) for entry in entries if entry.record and entry.record.first(outdated)
        ]
        extracts = [
            replace(entry, record=marc21_imprints.extract(record), findings=[]) for entry, record in pending
        ]
        self._follow(route, extracts, "bibliographic")
        for (entry, record), extract in zip(pending, extracts, strict=True):
            about_imprint = (*marc21_imprints.TAGS, "210", "214", "880")
            entry.findings += [item for item in extract.findings if item.source[:3] in about_imprint]
            if extract.rejected:
                entry.findings += [item for item in extract.findings if item.code == _FAILED]
                entry.rejected = True
            elif extract.record and not extract.record.first(outdated):
                entry.record = marc21_imprints.with_statements(record, extract.record)


def _transform(transformer: Transformer, records: list[Record]) -> list[batch_text.Output]:
    """The stylesheets catch a record's own faults. For what they cannot catch, the batch is halved."""
    if not records:
        return []
    try:
        return batch_text.decode(transformer.run(batch_text.encode(records)))
    except StylesheetError as error:
        if len(records) == 1:
            return [batch_text.Output(records[0], [[_FAILED, "", "", "", str(error)]])]
        half = len(records) // 2
        return _transform(transformer, records[:half]) + _transform(transformer, records[half:])


@lru_cache(maxsize=8)
def _check(conversion: Conversion, tables_version: object) -> None:
    check_user_tables(conversion.mappings)


@lru_cache(maxsize=32)
def _transformer(
    conversion: Conversion, stage: Stage, kind: DefinedKind, tables_version: object
) -> Transformer:
    tables = compile_tables(stage, kind, conversion.mappings)
    parameters: dict[str, object] = {"tables": tables.data, "options": conversion.options(stage, kind)}
    return Transformer(stylesheets.main_module(stage, tables.generated), parameters)

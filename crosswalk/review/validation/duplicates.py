"""Identifiers that more than one record of a run claims."""

import sqlite3
from collections.abc import Iterator

from crosswalk.errors import CrosswalkError
from crosswalk.records.identifiers import normalise, occurrences
from crosswalk.records.record import Entry
from crosswalk.review.validation.inspection import Inspection


class DuplicateIndex:
    def __init__(self) -> None:
        # With no name, SQLite spills to a temporary file of its own, so memory stays flat.
        self._database = sqlite3.connect("")
        self._database.execute("CREATE TABLE seen (key PRIMARY KEY, file, record, id) WITHOUT ROWID")
        self._files: dict[str, int] = {}

    def close(self) -> None:
        self._database.close()

    def check(self, inspection: Inspection, entry: Entry) -> None:
        """One finding for each earlier record, however many identifiers the two share."""
        here = (self._files.setdefault(entry.file, len(self._files)), entry.position, entry.id)
        shared: dict[tuple[int, int, str], list[tuple[bool, str, str]]] = {}
        for key, claim in dict(_claims(inspection, entry)).items():
            if earlier := self._earlier(key, here):
                shared.setdefault(earlier, []).append(claim)
        for (file, position, identifier), claims in shared.items():
            is_unique, place, _ = max(claims, key=lambda claim: claim[0])
            other = f"{position} ({identifier})" if identifier else str(position)
            if file != here[0]:
                other += f", {list(self._files)[file]}"
            numbers = ", ".join(dict.fromkeys(number for _, _, number in claims))
            inspection.report(
                "duplicate-identifier" if is_unique else "shared-identifier", place, numbers, other
            )

    def _earlier(self, key: str, here: tuple[int, int, str]) -> tuple[int, int, str] | None:
        try:
            if self._database.execute(
                "INSERT OR IGNORE INTO seen VALUES (?, ?, ?, ?)", (key, *here)
            ).rowcount:
                return None
            query = "SELECT file, record, id FROM seen WHERE key = ?"
            earlier: tuple[int, int, str] = self._database.execute(query, (key,)).fetchone()
        except sqlite3.OperationalError as error:
            raise CrosswalkError(f"the index of identifiers in the temporary folder: {error}") from error
        return earlier


def _claims(inspection: Inspection, entry: Entry) -> Iterator[tuple[str, tuple[bool, str, str]]]:
    """Each key, with whether only one record may hold it, its place and the number."""
    record = inspection.record
    if entry.id:
        # In MARC 21 a control number is unique within the agency that 003 names.
        agency = record.first("003") if entry.format == "marc21" else None
        key = f"{entry.format} {inspection.kind} {agency.data if agency else ''} {entry.id}"
        yield key, (True, "003" if entry.format == "sudoc" else "001", entry.id)
    for scheme, index, code, text in occurrences(record, entry.format):
        # All the media of a title share its ISSN-L.
        if scheme != "issn-l" and (number := normalise(scheme, text)):
            # Volumes may share the ISBN of their set or the ISSN of their series, and records one source.
            is_unique = scheme == "ppn" or (scheme == "issn" and inspection.is_continuing)
            place = record.fields[index].tag + (f"${code}" if code else "")
            yield f"{scheme} {number}", (is_unique, place, number)

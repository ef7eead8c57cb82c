"""Compare `pymarc.Record` objects."""

import warnings
from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from crosswalk.api.arguments import check_choices, each_record
from crosswalk.api.files import RecordWarning
from crosswalk.language import LANGUAGES, Language
from crosswalk.records.pymarc_bridge import from_pymarc
from crosswalk.records.record import FORMATS, Entry, Format
from crosswalk.review.diff.job import Diff, casts_doubt
from crosswalk.review.diff.options import CompareOptions, split_places
from crosswalk.review.diff.pairing import KEYS, Key
from crosswalk.review.display import visible
from crosswalk.review.reports.topics import DIFFERENCES

if TYPE_CHECKING:
    import pymarc
    from pandas import DataFrame

_DOUBTS_IN_WARNING = 5


def diff(
    left: "Iterable[pymarc.Record] | pymarc.Record",
    right: "Iterable[pymarc.Record] | pymarc.Record | None" = None,
    *,
    key: Key | None = None,
    ignore: Iterable[str] = (),
    ignore_punctuation: bool = False,
    ignore_case: bool = False,
    strict: bool = False,
    compare_as: Format | None = None,
    round_trip: Format | None = None,
    source_format: Format | None = None,
    mappings: str | PathLike[str] | None = None,
    language: Language = "en",
) -> "DataFrame":
    """The differences, under the columns `id, change, tag, subfield, left, right, label`.

    Two single records are held against each other whatever their numbers. A duplicated or missing key, and
    a record that could not be compared, give a `RecordWarning`.
    """
    import pymarc
    from pandas import DataFrame

    check_choices(
        key=(key, KEYS),
        compare_as=(compare_as, FORMATS),
        round_trip=(round_trip, FORMATS),
        source_format=(source_format, FORMATS),
        language=(language, LANGUAGES),
    )
    if (right is None) == (round_trip is None) or (round_trip and (key or compare_as)):
        raise ValueError("give either right, or round_trip without key and compare_as")
    if key is None and isinstance(left, pymarc.Record) and isinstance(right, pymarc.Record):
        key = "position"
    places = split_places([ignore] if isinstance(ignore, str) else ignore)
    options = CompareOptions(places, ignore_punctuation, ignore_case, strict)
    job = Diff(key, options, compare_as, None if mappings is None else Path(mappings))

    def entries(records: "Iterable[pymarc.Record] | pymarc.Record") -> Iterator[Entry]:
        for position, record in enumerate(each_record(records), 1):
            yield from_pymarc(record, position, source_format)

    if right is None:
        assert round_trip
        pairs = job.round_trip(entries(left), round_trip)
    else:
        pairs = job.between(entries(left), entries(right))
    rows: list[tuple[str, ...]] = []
    doubts: list[str] = []
    for pair in pairs:
        rows += [(pair.id, *item, pair.label(item, language)) for item in pair.differences]
        for side, entry in (("left", pair.left), ("right", pair.right)):
            found = filter(casts_doubt, entry.findings if entry else ())
            doubts += [f"{side} record {item.record}: {visible(item.message(language))}" for item in found]
    if doubts:
        rest = [f"({len(doubts) - _DOUBTS_IN_WARNING} more)"] if len(doubts) > _DOUBTS_IN_WARNING else []
        warnings.warn("\n".join(doubts[:_DOUBTS_IN_WARNING] + rest), RecordWarning, stacklevel=2)
    return DataFrame(rows, columns=[*DIFFERENCES.columns, "label"])

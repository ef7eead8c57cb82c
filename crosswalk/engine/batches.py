"""The unit of work: a few dozen records read, converted and serialised, wherever that runs."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from crosswalk.engine.converter import Converter
from crosswalk.engine.stages import Conversion
from crosswalk.findings import Finding
from crosswalk.records.reading import Piece, ReadOptions, parse
from crosswalk.records.record import Entry, Sample
from crosswalk.records.writing import WriteOptions, serialise

# Larger batches are no faster, and make Saxon grow its heap past 500 MiB.
BATCH_RECORDS = 64
BATCH_BYTES = 2**18
_SAMPLES_OF_A_CAUSE = 3
# The HTML report shows a small run whole.
_ALWAYS_SAMPLED = 300


@dataclass(frozen=True)
class Job:
    """Findings and samples travel back from a worker only when a report wants them."""

    reading: ReadOptions
    conversion: Conversion
    writing: WriteOptions
    wants_findings: bool = False
    wants_samples: bool = False


@dataclass
class BatchResult:
    written: list[bytes] = field(default_factory=list)
    rejected: list[Entry] = field(default_factory=list)
    codes: Counter[str] = field(default_factory=Counter)
    findings: list[Finding] = field(default_factory=list)
    samples: list[Sample] = field(default_factory=list)


def in_batches(pieces: Iterable[Piece]) -> Iterator[list[Piece]]:
    batch: list[Piece] = []
    size = 0
    for piece in pieces:
        batch.append(piece)
        size += piece.size
        if len(batch) == BATCH_RECORDS or size >= BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def run_batch(job: Job, pieces: list[Piece]) -> BatchResult:
    sources = [parse(piece, job.reading) for piece in pieces]
    entries = Converter(job.conversion).convert(sources)
    result = BatchResult()
    for entry in entries:
        data = serialise(entry, job.writing) if entry.record and not entry.rejected else None
        if data is not None:
            result.written.append(data)
        elif entry.rejected:
            result.rejected.append(entry)
    findings = [finding for entry in entries for finding in entry.findings]
    result.codes.update([finding.code for finding in findings])
    if job.wants_findings:
        result.findings = findings
    if job.wants_samples:
        result.samples = _samples(sources, entries)
    return result


def _samples(sources: list[Entry], entries: list[Entry]) -> list[Sample]:
    """The first records of the batch for each cause, and the first that gave no finding."""
    seen: Counter[tuple[str, str]] = Counter()
    samples = []
    for source, entry in zip(sources, entries, strict=True):
        causes = {(finding.code, finding.source) for finding in entry.findings} or {("", "")}
        if entry.position <= _ALWAYS_SAMPLED or any(seen[cause] < _SAMPLES_OF_A_CAUSE for cause in causes):
            seen.update(causes)
            samples.append(Sample(source, entry))
    return samples

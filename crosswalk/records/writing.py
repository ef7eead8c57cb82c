"""Write records: `serialise` makes bytes in workers, and RecordOutput puts them in files."""

from contextlib import ExitStack
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Self

from crosswalk.errors import OutputError
from crosswalk.records.record import Entry
from crosswalk.records.safe_output import atomic_file

CONTAINERS = ("iso2709", "marcxml", "marcxchange", "mrk", "json", "jsonl", "text")


@dataclass(frozen=True)
class WriteOptions:
    container: str
    encoding: str = "utf-8"
    normalization: str = "NFC"


def write_options(
    path: Path, *, container: str | None = None, encoding: str = "utf-8", normalization: str = "NFC"
) -> WriteOptions:
    container = container or {".mrc": "iso2709", ".xml": "marcxml"}.get(path.suffix.lower())
    if container not in ("iso2709", "marcxml"):
        raise OutputError(f"{path}: unknown extension")
    return WriteOptions(container, encoding, normalization)


def serialise(entry: Entry, options: WriteOptions) -> bytes | None:
    if entry.record is None:
        return None
    leader, fields = entry.record.leader, entry.record.fields
    if entry.format == "marc21":
        leader = leader[:9] + "a" + leader[10:]
    if options.container == "marcxml":
        parts = [f"<record><leader>{escape(leader)}</leader>"]
        for item in fields:
            if item.is_control:
                parts.append(f'<controlfield tag="{item.tag}">{escape(item.data)}</controlfield>')
                continue
            parts.append(f'<datafield tag="{item.tag}" ind1="{item.data[0]}" ind2="{item.data[1]}">')
            parts += (f'<subfield code="{escape(c)}">{escape(v)}</subfield>' for c, v in item.subfields)
            parts.append("</datafield>")
        return ("".join(parts) + "</record>\n").encode()
    directory, body = "", b""
    for tag, data in fields:
        value = data.encode() + b"\x1e"
        directory += f"{tag}{len(value):04}{len(body):05}"
        body += value
    base = 25 + len(directory)
    head = f"{base + len(body) + 1:05}{leader[5:10]}22{base:05}{leader[17:]}{directory}\x1e"
    return head.encode() + body + b"\x1d"


class RecordOutput:
    def __init__(self, path: Path, options: WriteOptions, *, records_per_file: int | None = None) -> None:
        self.paths = [path]
        self.set_aside_paths: list[Path] = []
        self._is_xml = options.container == "marcxml"
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        self._stream = self._stack.enter_context(atomic_file(self.paths[0]))
        if self._is_xml:
            self._stream.write(b'<collection xmlns="http://www.loc.gov/MARC21/slim">\n')
        return self

    def write(self, data: bytes) -> None:
        self._stream.write(data)

    def set_aside(self, entry: Entry) -> None:
        raise NotImplementedError

    def __exit__(self, *details) -> None:  # type: ignore[no-untyped-def]
        if self._is_xml:
            self._stream.write(b"</collection>\n")
        self._stack.__exit__(*details)

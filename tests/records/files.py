"""Files for the tests of reading and writing, made without the code under test where that matters."""

from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.records.writing import RecordOutput, serialise, write_options
from tests.support import entry

UNIMARC = b"00000nam0 2200000   450 "
MARC21 = b"00000nam  2200000 i 4500"


def iso(*lines, leader=UNIMARC, measure=len):
    """An ISO 2709 record from lines such as b"200 1 $aTitle"."""
    directory, body, offset = b"", b"", 0
    for line in lines:
        data = line[4:].replace(b"$", b"\x1f") + b"\x1e"
        directory += b"%s%04d%05d" % (line[:3], measure(data), offset)
        body += data
        offset += measure(data)
    base = 25 + len(directory)
    return b"%05d%s%05d%s%s\x1e%s\x1d" % (base + offset + 1, leader[5:12], base, leader[17:], directory, body)


def unimarc(title, charset=b"50  ", number=b"1"):
    coded = b"100   $a20210304d2020    k  y0frey" + charset + b"    ba"
    return iso(b"001 " + number, coded, b"200 1 $a" + title)


def marc21(title, scheme=b" "):
    return iso(b"001 1", b"245 00$a" + title, leader=MARC21[:9] + scheme + MARC21[10:])


def xml_record(number=1, title="Ports", prefix=""):
    text = (
        f'<record><leader>{UNIMARC.decode()}</leader><controlfield tag="001">{number}</controlfield>'
        f'<datafield tag="200" ind1="1" ind2=" "><subfield code="a">@</subfield></datafield></record>\n'
    )
    return text.replace("<", "<" + prefix).replace(f"<{prefix}/", "</" + prefix).replace("@", title)


def read(folder, data, name="input", **options):
    path = folder / name
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return list(read_entries([path], ReadOptions(**options)))


def write(path, records, format="unimarc", records_per_file=None, **settings):
    """The closed output, and the entries with what writing found."""
    options = write_options(path, **settings)
    entries = [entry(format, item, position) for position, item in enumerate(records, 1)]
    with RecordOutput(path, options, records_per_file=records_per_file) as output:
        for item in entries:
            data = serialise(item, options)
            if data is None:
                output.set_aside(item)
            else:
                output.write(data)
    return output, entries


def codes(*entries):
    return [finding.code for item in entries for finding in item.findings]


def titles(entries):
    """None for a rejected record."""
    found = [item.record and item.record.tagged("200", "245")[0].first("a") for item in entries]
    return [title for title, item in zip(found, entries, strict=True) if item.record or item.rejected]

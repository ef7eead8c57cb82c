from crosswalk.records.writing import serialise, write_options
from tests.support import book, entry


def write_records(path, format, *records):
    """An ISO 2709 file with a minimal book for each list of lines."""
    options = write_options(path)
    path.write_bytes(b"".join(serialise(entry(format, book(format, *lines)), options) for lines in records))
    return path

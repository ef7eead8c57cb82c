"""Lifts the publication statements out of a MARC 21 record, and puts changed ones back.

Changing 260 into 264, or back, takes the UNIMARC rules; the rest of the record must not make that trip.
"""

from crosswalk.records.record import Field, Record

TAGS = ("260", "264")


def _is_imprint(field: Field) -> bool:
    return (field.first("6")[:3] if field.tag == "880" else field.tag) in TAGS


def extract(record: Record) -> Record:
    """The statements, with the fields that the rules consult."""
    return Record(record.leader, [f for f in record.fields if f.tag in ("008", "040") or _is_imprint(f)])


def with_statements(record: Record, converted: Record) -> Record:
    """The record with the converted statements, whose 880 links are numbered after its own."""
    fields = [field for field in record.fields if not _is_imprint(field)]
    numbers = [field.first("6")[4:6] for field in fields]
    taken = max((int(number) for number in numbers if number.isdecimal()), default=0)
    for field in converted.fields:
        if field.tag in (*TAGS, "500", "880"):
            link = field.first("6")
            if link[4:6].isdecimal() and link[4:6] != "00":
                renumbered = f"{link[:4]}{int(link[4:6]) + taken:02}{link[6:]}"
                field = Field(field.tag, field.data.replace(link, renumbered, 1))
            place = next((i for i, other in enumerate(fields) if other.tag > field.tag), len(fields))
            fields.insert(place, field)
    return Record(record.leader, fields)

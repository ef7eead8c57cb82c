"""Whatever a field holds, each subfield's text is in the converted record or in a finding."""

import random
import string

import pytest

from crosswalk.engine.converter import Conversion, Converter
from crosswalk.engine.definitions import load_definitions
from crosswalk.engine.stages import TABLE_STAGES
from crosswalk.records.record import Field
from tests.support import book, entry, record

AUTHORITY = {
    "marc21": ["LDR 00000nz##a2200000n##4500", "001 a", "151 ##$aBrest"],
    "unimarc": ["LDR 00000nx##c2200000###45##", "001 a", "100 ##$a20210304afrey50      ba0", "215 ##$aBrest"],
    "sudoc": ["008 $aTg5", "215 ##$aBrest"],
}
FIELDS_FOR_EACH_TAG = 6


def random_field(definition, dice):
    # $6 and $7 pair fields, and a $1 opens an embedded one: their text is structure, not data.
    codes = [code for code in [*definition.subfields, "9", "Z"] if code not in "167"]
    chosen = dice.choices(codes, k=dice.randint(1, 6))
    indicators = "".join(dice.choice(allowed + " 7") for allowed in definition.indicators)
    return Field.of(
        definition.tag,
        indicators,
        [(code, "".join(dice.choices(string.ascii_lowercase, k=9))) for code in chosen],
    )


@pytest.mark.parametrize("kind", ["bibliographic", "authority"])
@pytest.mark.parametrize("stage", TABLE_STAGES, ids=lambda stage: stage.name)
def test_every_subfield_is_converted_or_reported(stage, kind):
    dice = random.Random(1)
    definitions = load_definitions(stage.source, kind, practice=True).values()
    # Coded subfields are read by position, and have tests of their own.
    of_text = [item for item in definitions if not item.is_control and not is_coded(stage.source, item.tag)]
    fields = [random_field(item, dice) for item in of_text for _ in range(FIELDS_FOR_EACH_TAG)]
    entries = []
    for field in fields:
        source = book(stage.source) if kind == "bibliographic" else record(*AUTHORITY[stage.source])
        source.fields.append(field)
        entries.append(entry(stage.source, source))
    results = Converter(Conversion(stage.target, imprint="keep", unmapped="drop")).convert(entries)
    lost = []
    for field, result in zip(fields, results, strict=True):
        assert not result.rejected, (field, result.findings)
        told = " ".join(
            [*(item.data for item in result.record.fields), *(item.value for item in result.findings)]
        )
        lost += [
            f"{field.tag}${code} in {field.display()}"
            for code, value in field.subfields
            if value not in told.lower()
        ]
    assert lost == []


def is_coded(format, tag):
    if format == "marc21":
        return tag in ("040", "041", "046", "047", "048", "336", "337", "338")
    return tag.startswith("1") or tag == "008"

import json

import pytest

from tests.records.files import codes, read, titles, write
from tests.support import book, shown

MRK = "=LDR  00000nam\\\\2200000\\i\\4500\n=008  210304s2020\\\\\\\\fr\n=245  \\0$a{}\n\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n", "\n\n"])
def test_mrk_is_read_with_any_line_end_and_under_any_name(tmp_path, line_end):
    entries = read(tmp_path, (MRK.format("Harbours") * 2).replace("\n", line_end), "records.mrc")
    assert [shown(item.record) for item in entries] == [["008 210304s2020    fr", "245 #0$aHarbours"]] * 2
    assert entries[0].record.leader == "00000nam  2200000 i 4500"


@pytest.mark.parametrize(
    ("given", "title"),
    [
        ("{dollar}5 {lcub}a{rcub} {bsol}", "$5 {a} \\"),
        ("{acute}et{eacute} {Lstrok}{acute}od{acute}z {copy}", "été Łódź ©"),
        ("{E2}e Мир {uml}о", "é Мир ӧ"),
        ("{esc}(NmIR{esc}(B", "Мир"),
        ("{mdash} {U+0416} {sic} C:\\ports", "— Ж {sic} C:\\ports"),
        ("{acute}e {lcub}acute{rcub} {dollar}", "é {acute} $"),
    ],
)
def test_mnemonics_are_decoded(tmp_path, given, title):
    assert titles(read(tmp_path, MRK.format(given))) == [title]


def test_a_wrapped_line_is_joined_to_its_field(tmp_path):
    entries = read(tmp_path, MRK.format("Harbours\nand quays"))
    assert (titles(entries), codes(*entries)) == (["Harbours and quays"], ["line-joined"])


def test_mrk_is_written_as_marcedit_writes_it(tmp_path):
    write(tmp_path / "out.mrk", [book("marc21", "008 2020##fr")], "marc21")
    lines = (tmp_path / "out.mrk").read_bytes().split(b"\r\n")
    assert lines[:4] == [
        b"=LDR  00000nam a2200000 i 4500",
        b"=001  test",
        b"=008  2020\\\\fr",
        b"=040  \\\\$aXX-1$beng$cXX-1",
    ]


def in_json(title="Ports", **others):
    field = {"200": {"ind1": "1", "ind2": " ", "subfields": [{"a": title}]}}
    return {**others, "fields": [{"001": 7}, field], "leader": "00000nam0 2200000   450 "}


@pytest.mark.parametrize(
    "document",
    [
        json.dumps([in_json(), in_json()], indent=2),
        json.dumps(in_json()) + "\r\n" + json.dumps(in_json()),
        json.dumps(in_json(), indent=0) * 2,
        json.dumps({"total": 2, "records": [in_json(id=1), in_json(_id={"$oid": "a"})], "next": None}),
    ],
)
def test_json_records_are_found_however_they_are_listed(tmp_path, document):
    entries = read(tmp_path, document)
    assert ([shown(item.record) for item in entries], codes(*entries)) == (
        [["001 7", "200 1#$aPorts"]] * 2,
        [],
    )


@pytest.mark.parametrize(
    "damaged",
    [
        json.dumps(in_json())[:40],
        json.dumps(in_json())[1:],
        json.dumps(in_json(["x"])),
        '{"fields":' + "[" * 5000,
    ],
)
def test_a_damaged_json_line_costs_only_itself(tmp_path, damaged):
    line = json.dumps(in_json())
    assert titles(read(tmp_path, "\n".join([line, damaged, line]))) == ["Ports", None, "Ports"]


def test_a_json_value_cannot_forge_a_subfield(tmp_path):
    entries = read(tmp_path, json.dumps(in_json("Po\x1frt\ud800s")))
    assert (titles(entries), codes(*entries)) == (["Ports"], ["control-characters"] * 2)


def test_json_output_is_an_array_of_marc_in_json(tmp_path):
    write(tmp_path / "out.json", [book("unimarc")] * 2)
    records = json.loads((tmp_path / "out.json").read_bytes())
    assert [item["fields"][-1] for item in records] == [in_json()["fields"][1]] * 2


def test_a_tag_that_begins_like_the_leader_does_not_start_a_record(tmp_path):
    [entry] = read(tmp_path, MRK.format("Harbours\n=LDR2  x"))
    assert shown(entry.record, "LDR2") == ["LDR2 x"]

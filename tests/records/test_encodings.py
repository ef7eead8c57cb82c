import pytest

from crosswalk.errors import InputError, OutputError
from crosswalk.records.reading import ReadOptions
from tests.records.files import codes, marc21, read, titles, unimarc, write
from tests.support import book, record


@pytest.mark.parametrize("declared", [b"0103", b"    ", b"----", b"O1O3"])
def test_valid_utf8_wins_over_the_declaration_and_is_reported_once(tmp_path, declared):
    entries = read(tmp_path, unimarc("Été".encode(), declared) * 3)
    assert titles(entries) == ["Été"] * 3
    assert codes(*entries) == ["encoding-misdeclared"]


@pytest.mark.parametrize(
    ("data", "title"),
    [
        (b"\x88L'\x89\xc2et\xc2e \xc1a S\xc1ete", "\x98L'\x9cété à Sète"),
        (b"No\xc8el M\xc9uller", "Noël Müller"),
        (b"\xeauvres de \xe8\xc2od\xc2z", "Œuvres de Łódź"),
        (b"\xc2et\xc2e \xddt\xdes", "été t\u0361s"),
    ],
)
def test_iso5426_puts_the_accent_before_its_letter(tmp_path, data, title):
    entries = read(tmp_path, unimarc(data, b"0103"))
    assert (titles(entries), codes(*entries)) == ([title], [])


@pytest.mark.parametrize("scheme", [b" ", b"a"])
@pytest.mark.parametrize(
    ("data", "title"),
    [
        (b"Pr\xe2ecis de fran\xf0cais", "Précis de français"),
        (b"\x1b(NmIR\x1b(B 1", "Мир 1"),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"Fran\xf0cais &#x2013; &#x20ac;", "Français – €"),
    ],
)
def test_marc8_is_decoded_whatever_the_leader_says(tmp_path, data, title, scheme):
    assert titles(read(tmp_path, marc21(data, scheme))) == [title]


def test_references_are_decoded_in_marc8_only(tmp_path):
    entries = read(tmp_path, marc21(b"1&#x2013;2") + marc21(b"1&#x2013;2", b"a"))
    assert titles(entries) == ["1–2", "1&#x2013;2"]


@pytest.mark.parametrize("make", [unimarc, marc21])
@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("cp1252", "L’été à Sète : un cœur français"),
        ("latin-1", "Die Häfen für größere Schiffe"),
        ("latin-1", "Canción del año"),
        ("cp1251", "История русского флота"),
        ("koi8-r", "История русского флота"),
        ("cp866", "История русского флота"),
        ("cp850", "Les châteaux de la forêt d'été"),
        ("cp1250", "Książki żeglarzy i łodzie rybaków"),
    ],
)
def test_a_code_page_is_detected_and_named(tmp_path, make, encoding, title):
    [entry] = read(tmp_path, make(title.encode(encoding)))
    assert titles([entry]) == [title]
    assert "--encoding" in entry.findings[0].message()


def test_neighbouring_records_settle_an_ambiguous_one(tmp_path):
    ambiguous = marc21("São".encode("cp1252"))
    neighbour = marc21("Civilização, crianças e automóveis até à época".encode("cp1252"))
    assert titles(read(tmp_path, ambiguous + neighbour * 3))[0] == "São"


def test_windows_text_converted_as_if_from_dos_is_restored(tmp_path):
    title = "Civilização e histórias para crianças"
    assert titles(read(tmp_path, unimarc(title.encode("cp1252").decode("cp850").encode("latin-1")))) == [
        title
    ]


def test_bytes_that_settle_nothing_are_flagged_and_the_option_settles_them(tmp_path):
    data = unimarc("港口的历史".encode("gbk"), b"0103")
    assert "--encoding" in read(tmp_path, data)[0].findings[0].message()
    entries = read(tmp_path, data, encoding="GBK")
    assert (titles(entries), codes(*entries)) == (["港口的历史"], [])


def test_one_bad_byte_does_not_spoil_a_utf8_record(tmp_path):
    [entry] = read(tmp_path, unimarc("Été à Sè".encode()[:-1]))
    assert titles([entry]) == ["Été à S\ufffd"]
    assert (entry.findings[0].code, entry.findings[0].value) == ("undecodable-bytes", "S\\xc3")


def test_a_stated_encoding_that_garbles_utf8_is_flagged(tmp_path):
    assert "encoding-looks-utf8" in codes(*read(tmp_path, unimarc("Été".encode()), encoding="iso5426"))


def test_ebcdic_is_read_on_request(tmp_path):
    data = unimarc("Été".encode("latin-1")).decode("latin-1").encode("cp500")
    assert titles(read(tmp_path, data, encoding="cp500")) == ["Été"]


@pytest.mark.parametrize("name", ["klingon", "base64", "idna", "rot13", "", "unicode_escape", "undefined"])
def test_an_unknown_encoding_is_an_error(name):
    with pytest.raises(InputError, match="unknown encoding"):
        ReadOptions(encoding=name)


@pytest.mark.parametrize("through", ["latin-1", "cp1252"])
@pytest.mark.parametrize("title", ["École d’été", "Sûr", "Мир и труд"])
def test_double_encoding_is_reported_and_repaired_on_request(tmp_path, title, through):
    twice = title.encode().decode(through)
    [entry] = read(tmp_path, unimarc(twice.encode()))
    assert (titles([entry]), codes(entry)) == ([twice], ["double-encoding"])
    [entry] = read(tmp_path, unimarc(twice.encode()), repair_encoding=True)
    assert (titles([entry]), codes(entry)) == ([title], ["double-encoding-repaired"])


@pytest.mark.parametrize(
    "title", ["«\u00a0L'été\u00a0»", "«IRMÃ»", "CAFÉ\u00a0: à\u00a0«\u00a0Sète", "»Fuß«"]
)
def test_honest_typography_is_not_taken_for_double_encoding(tmp_path, title):
    entries = read(tmp_path, unimarc(title.encode()), repair_encoding=True)
    assert (titles(entries), codes(*entries)) == ([title], [])


def written(tmp_path, source, format, **options):
    _, [entry] = write(tmp_path / "out.mrc", [source], format, **options)
    return (tmp_path / "out.mrc").read_bytes(), entry


def test_iso5426_output_declares_itself_and_names_each_character_it_lacks(tmp_path):
    data, entry = written(tmp_path, book("unimarc", "200 1#$a{L'}été – Ж"), "unimarc", encoding="ISO-5426")
    assert b"frey0103    ba" in data
    assert b"\x88L'\x89\xc2et\xc2e - ?" in data
    assert [(item.source, item.value, item.detail) for item in entry.findings] == [
        ("200$a", "–", "-"),
        ("200$a", "Ж", "?"),
    ]


def test_marc8_output_uses_escapes_and_references(tmp_path):
    data, entry = written(tmp_path, book("marc21", "245 00$aớ Мир$b☃"), "marc21", encoding="marc-8")
    assert data[9:10] == b" "
    assert b"\x1fa\xe2\xbc \x1b(NmIR\x1b(B\x1fb&#x2603;" in data
    assert codes(entry) == ["character-as-reference"]


def test_utf8_output_declares_itself(tmp_path):
    assert written(tmp_path, book("marc21", "LDR 00000nam##2200000#i#45e0"), "marc21")[0][9:24:14] == b"a0"
    data, _ = written(tmp_path, book("unimarc", "100 ##$a20210304d2020    k  y0frey0103----ba"), "unimarc")
    assert (b"frey50      ba" in data, data[9:10], data[20:24]) == (True, b" ", b"450 ")


def test_an_authority_declares_at_position_13_and_keeps_its_kind_of_entity(tmp_path):
    body = record("LDR 00000nx##b2200000###45##", "100 ##$a20210304afrey0103    ba0", "210 02$aSénat")
    data, _ = written(tmp_path, body, "unimarc")
    assert (b"20210304afrey50      ba0" in data, data[9:10], data[20:24]) == (True, b"b", b"45  ")


def test_a_100_that_has_lost_its_blanks_is_not_overwritten(tmp_path):
    data, entry = written(tmp_path, book("unimarc", "100 ##$a20210304d2020 k y0frey50 ba"), "unimarc")
    assert (b"20210304d2020 k y0frey50 ba\x1e" in data, codes(entry)) == (True, ["encoding-not-declared"])


def test_accents_are_decomposed_on_request(tmp_path):
    data, _ = written(tmp_path, book("unimarc", "200 1#$aSète"), "unimarc", normalization="nfd")
    assert "Se\u0300te".encode() in data


@pytest.mark.parametrize(
    ("name", "encoding"), [("out.xml", "marc8"), ("out.mrc", "cp1252"), ("out.mrc", "x")]
)
def test_an_encoding_that_the_container_cannot_take_is_an_error(tmp_path, name, encoding):
    with pytest.raises(OutputError, match=encoding):
        write(tmp_path / name, [], encoding=encoding)


@pytest.mark.parametrize("make", [unimarc, marc21])
@pytest.mark.parametrize("title", ["Café", "Poésie", "España", "économie", "Müller"])
def test_one_latin1_accent_is_read_rightly_and_never_in_silence(tmp_path, make, title):
    [entry] = read(tmp_path, make(title.encode("latin-1")))
    assert titles([entry]) == [title]
    assert "--encoding" in entry.findings[0].message()

import pytest

from tests.validation.faults import corrected, faults

IMPRINT = "214 #0$aParis$cSeuil$d2020"
SERIAL, PART, ONLINE = "008 $aAbx3", "008 $aAsx3", "008 $aOax3"


def sudoc_faults(*lines, format="sudoc"):
    given = {line[:3] for line in lines}
    usual = [line for line in ("102 ##$aFR", IMPRINT) if line[:3] not in given]
    return faults(format, *usual[: 1 if "210" in given else 2], *lines, profile="sudoc")


@pytest.mark.parametrize("format", ["sudoc", "unimarc"])
def test_a_book_takes_214_and_not_210(format):
    assert sudoc_faults(format=format) == []
    assert sudoc_faults("210 ##$aParis$d2020", format=format) == ["sudoc-210-to-replace 210"]
    assert sudoc_faults("210 ##$aParis$d2020", IMPRINT, format=format) == ["sudoc-210-with-214 210"]
    assert faults(format, profile="sudoc") == ["sudoc-imprint-missing 214"]
    assert faults(format, "210 ##$aParis$d2020") == []


def test_a_continuing_resource_may_keep_its_210():
    assert sudoc_faults(SERIAL, "210 ##$aParis$d2020-") == []


def test_a_component_part_has_no_imprint():
    assert sudoc_faults(PART) == ["sudoc-imprint-in-part 214"]


@pytest.mark.parametrize(
    ("lines", "fault"),
    [
        (["214 #1$aParis"], "missing-subfield 214$d"),
        ([IMPRINT, "214 #4$cSeuil"], "missing-subfield 214$d"),
        (["214 ##$aParis$d2020"], "sudoc-214-function-missing 214 ind2"),
        (["214 ##$rA Paris, chez Barbin"], "sudoc-620-missing 214"),
        (["214 #0$aParis$d[2020]"], "sudoc-306-missing 214$d"),
        (["214 #0$601$aParis$d2020"], "missing-subfield 214$7"),
        (["214 #0$aParis$d2019"], "sudoc-date-mismatch 214$d"),
        ([SERIAL, "210 ##$aParis$d2019-"], "sudoc-date-mismatch 210$d"),
        (["102 ##$aXX"], "sudoc-country-missing 102$a"),
        (["214 #0$a[Lieu de publication inconnu]$d2020"], "sudoc-place-unknown 214$a"),
        (["214 #0$aParis$dcirca 2020"], "sudoc-wording 214$d"),
        (["214 #0$aParis$dcop. 2020"], "sudoc-wording 214$d"),
        (["214 #3$aParis$c[s.n.]$d2020"], "sudoc-wording 214$c"),
        (["214 #0$aParis$cNom de l’éditeur$d2020"], "sudoc-template-text 214$c"),
        (["214 #0$aParis$bAdresse de l'éditeur$d2020"], "sudoc-template-text 214$b"),
    ],
)
def test_a_publication_statement_follows_the_rules_of_abes(lines, fault):
    assert sudoc_faults(*lines) == [fault]


@pytest.mark.parametrize(
    "lines",
    [
        ["214 #0$aParis$d[2020]", "306 ##$aDate d'après la préface"],
        ["214 ##$rA Paris, chez Barbin", "620 ##$dParis"],
        ["100 0#$a19XX", "214 #0$aParis$d1950"],
        ["214 #0$aSaint-Lô$cS.N.C.F.$d2020"],
        ["214 #0$aMadrid$cAnaya S.L.$d2020"],
        [SERIAL, "214 #1$aParis"],
    ],
)
def test_what_abes_allows_is_no_fault(lines):
    assert sudoc_faults(*lines) == []


def test_latin_abbreviations_and_cop_are_replaced():
    lines = ("214 #0$a[S.l.]$c[s. n.]", "214 #4$dcop. 2020")
    assert corrected("sudoc", *lines, profile="sudoc") == [
        "214 #0$a[Lieu de publication inconnu]$c[éditeur inconnu]",
        "214 #4$dC 2020",
    ]


def test_only_an_electronic_resource_or_an_item_has_an_address():
    assert sudoc_faults("856 4#$uhttps://example.org") == ["sudoc-856-not-electronic 856"]
    assert sudoc_faults("856 4#$5301892102:248398830$uhttps://example.org", format="unimarc") == []
    assert sudoc_faults(ONLINE, "371 0#$aRessource en accès libre", "856 4#$uhttps://example.org") == []


def test_an_electronic_resource_states_its_access_and_if_open_its_address():
    assert sudoc_faults(ONLINE) == ["sudoc-371-missing 371"]
    assert sudoc_faults(ONLINE, "371 0#$aRessource en accès libre") == ["sudoc-856-missing 856"]
    assert sudoc_faults(ONLINE, "371 0#$aAccès réservé aux abonnés") == []


def test_the_words_of_the_856_template_do_not_stay():
    found = sudoc_faults(ONLINE, "371 0#$aAccès réservé", "856 4#$qFormat$uURL$2Texte du lien")
    assert found[1:] == [f"sudoc-template-text 856${code}" for code in "qu2"]


def test_a_continuing_resource_has_a_publishing_director_and_its_publisher_in_7x2():
    assert sudoc_faults(SERIAL, "702 #1$aMartin$4340") == ["sudoc-serial-relator 702$4"]
    assert sudoc_faults(SERIAL, "710 02$aUnesco$4070") == ["sudoc-serial-relator 710$4"]
    assert sudoc_faults(SERIAL, "711 02$aSeuil$4650") == ["sudoc-publisher-tag 711"]
    assert sudoc_faults(SERIAL, "700 #1$aMartin$4651", "712 02$aSeuil$4650") == []
    assert sudoc_faults("700 #1$aMartin$4070") == []


def test_910_and_912_take_closed_lists_years_and_numbers():
    assert sudoc_faults("910 ##$iOUI$j0,61$pB$a1990$cjan$d001$0 $pA$k2001", "912 ##$rNR$e12") == []
    found = sudoc_faults("910 ##$ipeut-être$j1000$pC$a19XX$cjuin$d0", "N01 ##$rrelié")
    assert found == [*(f"invalid-code 910${code}" for code in "ijpacd"), "invalid-code N01$r"]


def test_case_accents_and_the_decimal_point_of_910_are_corrected():
    assert corrected("sudoc", "910 ##$ioui$j0.61$cFév", profile="sudoc") == ["910 ##$iOUI$j0,61$cfev"]


def test_the_profile_says_that_it_leaves_marc21_alone():
    assert faults("marc21", profile="sudoc") == ["profile-not-applied LDR"]

"""214 from 210, and back."""

import pytest

from tests.support import assert_becomes, converted, found, rules, shown

SERIAL = "LDR 00000nas0#2200000###450#"


def upgraded(*lines, policy="sudoc", source="unimarc", **options):
    return converted(source, None, *lines, imprint="214", policy=policy, **options)


def doubts(result):
    return [finding.code for finding in result.findings if finding.severity == "review"]


@rules(
    {
        "places stay with their names": (
            "210 ##$aA$b1 rue$cB$aC$cD$d[2001]",
            ["214 #0$aA$b1 rue$cB$aC$cD$d[2001]"],
        ),
        "unpublished is produced": ("210 #1$aA$d2001", ["214 #1$aA$d2001"]),
        "all functions, in indicator order": (
            "210 ##$eE$fF$gG$h2003$aA$cB$aC$cdiff. D$dDL 2002, cop. 2001",
            ["214 #0$aA$cB$dDL 2002", "214 #2$aC$cD", "214 #3$aE$bF$cG$d2003", "214 #4$dC 2001"],
        ),
        "a distributor shares the publisher's place": (
            "210 ##$aA$cB$cdiff. D$d2001",
            ["214 #0$aA$cB$d2001", "214 #2$aA$cD"],
        ),
        "a second date is the distributor's": (
            "210 ##$aA$cB$d2001$aC$cD [diffuseur]$d2002",
            ["214 #0$aA$cB$d2001", "214 #2$aC$cD$d2002"],
        ),
        "a date can name its function": (
            "210 ##$aA$d2001, distrib. 2002",
            ["214 #0$aA$d2001", "214 #2$d2002"],
        ),
        "copyright and phonogram each get a field": (
            "210 ##$aA$dcop. 2001, P 1999",
            ["214 #0$aA", "214 #4$dC 2001", "214 #4$dP 1999"],
        ),
        "a copyright date in a $d of its own": (
            "210 ##$aA$d2002$d©2001",
            ["214 #0$aA$d2002", "214 #4$dC 2001"],
        ),
        "a copyright date without a comma": (
            "210 ##$aA$d[2002] c2001",
            ["214 #0$aA$d[2002]", "214 #4$dC 2001"],
        ),
        "unknown elements are worded by function": (
            "210 ##$a[s. l.]$cs.n.$d1900$e[S.l.]$g[s.n.]",
            [
                "214 #0$a[Lieu de publication inconnu]$c[éditeur inconnu]$d1900",
                "214 #3$a[Lieu de fabrication inconnu]$c[fabricant inconnu]",
            ],
        ),
        "and in the language of the record": (
            ["100 ##$a20210304d2020    k  y0engy50      ba", "210 ##$a[S.l.]"],
            ["214 #0$a[Place of publication not identified]"],
        ),
        "a transcribed imprint has no function": (
            "210 ##$aA$rChez B$sFin",
            ["214 #0$aA", "214 ##$rChez B$sFin"],
        ),
        "a firm may be called Diffusion": ("210 ##$aA$cLivre Diffusion", ["214 #0$aA$cLivre Diffusion"]),
        "statements in two scripts stay paired": (
            ["210 ##$601$7ba$aMoskva$eTula", "210 ##$601$7ca$aМосква$eТула"],
            [
                "214 #0$601$7ba$aMoskva",
                "214 #0$601$7ca$aМосква",
                "214 #3$602$7ba$aTula",
                "214 #3$602$7ca$aТула",
            ],
        ),
        "a 214 already there is not doubled, but gains the printer": (
            ["210 ##$aA$cB$d2001$eE", "214 #0$aA$cB$dDL 2001"],
            ["214 #0$aA$cB$dDL 2001", "214 #3$aE"],
        ),
    }
)
def test_a_sure_210_needs_no_review(given, expected):
    result = upgraded(*([given] if isinstance(given, str) else given))
    assert shown(result.record, "210", "214") == expected
    assert doubts(result) == []


@pytest.mark.parametrize(
    ("marked", "name"),
    [
        ("Diff. de Vrin", "de Vrin"),
        ("diffusion Vrin", "Vrin"),
        ("[diffusion] Vrin", "Vrin"),
        ("[distrib. Vrin]", "[Vrin]"),
        ("Vrin (distrib.)", "Vrin"),
        ("[Vrin [distrib.]]", "[Vrin]"),
        ("[Vrin diff.]", "[Vrin]"),
        ("Distributed by Vrin", "Vrin"),
        ("Vrin, distributor", "Vrin"),
    ],
)
def test_a_distributor_loses_the_word_that_marked_it(marked, name):
    result = upgraded(f"210 ##$aA$cB$aC$c{marked}")
    assert shown(result.record, "214") == ["214 #0$aA$cB", f"214 #2$aC$c{name}"]


@pytest.mark.parametrize(
    ("given", "expected", "code"),
    [
        *(
            (f"210 ##$aA$d{date}", [f"214 #0$aA$d{date}"], "imprint-date-doubtful")
            for date in ("impr. 2001", "[s.d.]", "[ca 1900]", "[1997 (P)]", "[1990, c1987]")
        ),
        ("210 ##$aA$d2001$d2002", ["214 #0$aA$d2001, 2002"], "imprint-several-dates"),
        (
            "210 ##$aA$d1990-1995$aB$d1996-",
            ["214 #0$aA$d1990-1995", "214 #0$aB$d1996-"],
            "imprint-several-dates",
        ),
        ("210 ##$aA$cB [éd., distrib.]", ["214 #0$aA$cB [éd., distrib.]"], "imprint-role-doubtful"),
        ("210 ##$aA$cDiffusion du livre", ["214 #0$aA$cDiffusion du livre"], "imprint-role-doubtful"),
        ("210 ##$aA$cdiff. B$d2001", ["214 #2$aA$cB$d2001"], "imprint-role-doubtful"),
        ("210 ##$aA : B, 2001", ["214 #0$aA : B, 2001"], "imprint-text-doubtful"),
        ("210 ##$aA$kodd", ["214 #0$aA$kodd"], "imprint-text-doubtful"),
    ],
)
def test_a_doubtful_210_keeps_its_text_and_is_shown_before_and_after(given, expected, code):
    result = upgraded(given)
    assert shown(result.record, "210", "214") == expected
    [finding] = found(result, code)
    assert (finding.severity, finding.value) == ("review", given)
    assert " | ".join(expected) in finding.message()


def test_a_210_that_contradicts_the_214_is_kept_beside_it():
    result = upgraded("210 ##$aLyon$d2001", "214 #0$aBrest$d2001")
    assert shown(result.record, "210", "214") == ["214 #0$aBrest$d2001", "214 #0$aLyon$d2001"]
    assert doubts(result) == ["imprint-differs"]


@pytest.mark.parametrize(
    ("coded", "stated", "changes"),
    [
        ("a19909999", "1990-", False),
        ("b19902019", "1990-2019", False),
        ("b19902020", "1990-", True),
        ("a19909999", "1990-[202.]", True),
        ("a19819999", "2524 [1981]-", False),
    ],
)
def test_a_serial_changes_only_with_a_date_from_2020_on(coded, stated, changes):
    lines = (SERIAL, f"100 ##$a20210304{coded}k  y0frey50      ba", f"210 ##$aA$d{stated}", "210 1#$aB")
    result = upgraded(*lines)
    assert [line[:6] for line in shown(result.record, "210", "214")] == (
        ["214 #0", "214 10"] if changes else ["210 ##", "210 1#"]
    )
    assert bool(found(result, "imprint-kept")) != changes
    assert not upgraded(*lines, policy="all").record.tagged("210")


def test_other_fields_keep_their_text_and_order_and_a_second_run_changes_nothing():
    lines = [
        "LDR 00000nam0#2200000###450#",
        "995 ##$a x$b",
        "200 1#$aT",
        "210 ##$aA$dc2001",
        "211 ##$a2001",
        "215 ##$a1 p.",
    ]
    once = upgraded(*lines, whole=True)
    assert shown(once.record) == [*lines[1:3], lines[4], "214 #0$aA", "214 #4$dC 2001", lines[5]]
    twice = upgraded(lines[0], *shown(once.record), whole=True)
    assert (twice.record, twice.findings) == (once.record, [])


def test_210_is_no_imprint_in_an_authority_or_a_marc21_record():
    authority = upgraded("LDR 00000nx##b2200000###45##", "210 02$aSénat", whole=True)
    assert shown(authority.record) == ["210 02$aSénat"]
    marc21 = upgraded("210 0#$aHarb.", source="marc21")
    assert shown(marc21.record, "210", "214") == ["210 0#$aHarb."]
    assert doubts(marc21) == ["not-unimarc"]


def test_sudoc_text_follows_the_same_policy():
    lines = ("008 $aAbx3", "100 0#$a1990", "210 ##$aA$d1990-")
    assert upgraded(*lines, source="sudoc").record.tagged("210")
    assert upgraded(*lines[1:], source="sudoc").record.tagged("214")


@rules(
    {
        "all functions join": (
            ["214 #0$aA$cB$d2002", "214 #2$aC$cD", "214 #3$aE$cG$d2003", "214 #4$dC 2001"],
            "210 ##$aA$cB$aC$cdiff. D$d2002, cop. 2001$eE$gG$h2003",
        ),
        "each publisher of a serial keeps a field": (
            ["214 #0$aA$d1990-", "214 10$aB$d2021-", "214 12$aC$cD$d2022-"],
            ["210 ##$aA$d1990-", "210 1#$aB$d2021-$aC$cdiff. D$d2022-"],
        ),
        "production is unpublished": ("214 #1$d2001", "210 #1$d2001"),
        "unknown elements are abbreviated": (
            "214 #0$a[Lieu de publication inconnu]$c[éditeur inconnu]",
            "210 ##$a[S.l.]$c[s.n.]",
        ),
        "a printer alone": ("214 #3$aE$cG", "210 ##$eE$gG"),
    }
)
def test_back_to_210(given, expected):
    assert_becomes("unimarc", "unimarc", given, expected, imprint="210")

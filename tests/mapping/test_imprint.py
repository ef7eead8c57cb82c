"""210 and 214 against 260 and 264."""

from tests.support import assert_becomes, converted, found, round_trip, rules, shown


@rules(
    {
        "publication and production swap": (
            ["214 #0$aBrest$cAr Men$d2001", "214 #1$d1999"],
            ["264 #1$aBrest :$bAr Men,$c2001.", "264 #0$c1999."],
        ),
        "distribution and manufacture agree": (
            ["214 #2$aLyon$cRelais", "214 #3$aLaval$cBarnéoud$d2002"],
            ["264 #2$aLyon :$bRelais", "264 #3$aLaval :$bBarnéoud,$c2002."],
        ),
        "protection dates take their symbol": (
            ["214 #4$dC 2001", "214 #4$dP 1998"],
            ["264 #4$c©2001", "264 #4$c℗1998"],
        ),
        "later publishers": (
            ["210 0#$aBrest$d1990-1999", "210 1#$aLyon$d2000-"],
            ["260 2#$aBrest,$c1990-1999.", "260 3#$aLyon,$c2000-"],
        ),
        "manufacture is in parentheses": (
            "210 ##$aBrest$cAr Men$d2001$eLaval$gBarnéoud$h2002",
            "260 ##$aBrest :$bAr Men,$c2001$e(Laval :$fBarnéoud,$g2002)",
        ),
        "an address follows its place": (
            "210 ##$aBrest$b3 quai Est$cAr Men",
            "260 ##$aBrest (3 quai Est) :$bAr Men.",
        ),
        "parallel data follows an equals sign": (
            "210 ##$aBern$a= Berne$cBund",
            "260 ##$aBern =$aBerne :$bBund.",
        ),
        "a mark already there is not doubled": (
            "210 ##$aBrest :$cAr Men,$d2001.",
            "260 ##$aBrest :$bAr Men,$c2001.",
        ),
    }
)
def test_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "functions and sequence": (
            ["264 30$aLeeds :$bStudio,$c2001.", "264 #4$c℗1998"],
            ["214 11$aLeeds$cStudio$d2001", "214 #4$dP 1998"],
        ),
        "abbreviations keep their stop": ("260 ##$aBoston :$bLittle & Co.", "210 ##$aBoston$cLittle & Co."),
        "obsolete indicators mean nothing": ("260 1#$aLeeds", "210 ##$aLeeds"),
        "brackets that span subfields are closed in each": (
            "260 ##$a[S.l. :$bs.n.,$c1901?]",
            "210 ##$a[S.l.]$c[s.n.]$d[1901?]",
        ),
        "manufacture loses its parentheses": (
            "260 ##$aLeeds :$bArc,$c2001$e(York :$fMill (Firm),$g2002)",
            "210 ##$aLeeds$cArc$d2001$eYork$gMill (Firm)$h2002",
        ),
        "a later publisher's dates": ("260 3#$32004- :$aYork :$bArc", "210 1#$aYork$cArc$d2004-"),
        "214 takes one date": ("264 #1$aYork :$bArc,$c2001,$c2003.", "214 #0$aYork$cArc$d2001, 2003"),
    }
)
def test_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


def test_punctuation_can_be_omitted():
    assert_becomes(
        "unimarc", "marc21", "210 ##$aBrest$cAr Men$d2001", "260 ##$aBrest$bAr Men$c2001", punctuation=False
    )


def test_a_transcribed_imprint_waits_in_a_note():
    line = "214 ##$rA Rouen, chez la veuve Oursel, 1701"
    assert shown(converted("unimarc", "marc21", line).record, "264") == []
    assert shown(round_trip("unimarc", "marc21", line).record, "214") == [line]


def test_a_214_with_no_function_is_taken_for_publication_and_reported():
    result = converted("unimarc", "marc21", "214 ##$aBrest$d2001")
    assert shown(result.record, "264") == ["264 #1$aBrest,$c2001."]
    assert found(result, "imprint-function-assumed")


def test_the_imprint_option_reaches_marc21_output():
    expected = ["264 #1$aBrest :$bAr Men", "264 #4$c©2001"]
    assert_becomes("unimarc", "marc21", "210 ##$aBrest$cAr Men$dcop. 2001", expected, imprint="214")


def test_within_marc21_the_imprint_option_touches_nothing_else():
    others = ["245 00$6880-01$aMir :$bodd  spacing", "599 ##$aLocal", "880 00$6245-01/(N$aМир"]
    lines = [*others, "260 ##$6880-02$aMoskva,$c1990.", "880 ##$6260-02/(N$aМосква,$c1990."]
    result = converted("marc21", "marc21", *lines, imprint="214")
    assert shown(result.record, "245", "260", "264", "599", "880") == [
        others[0],
        "264 #1$6880-02$aMoskva,$c1990.",
        *others[1:],
        "880 #1$6264-02/(N$aМосква,$c1990.",
    ]

"""856 and 857. In the default records, MARC 21 is catalogued in English and UNIMARC in French."""

import pytest

from tests.support import assert_becomes, converted, found, round_trip, rules, shown

URL = "$uhttps://example.org/x"
FRENCH = "040 ##$aXX-1$bfre"
ONLINE = ["LDR 00000nlm0#2200000###450#", "135 ##$adr"]
AUTHORITY = {
    "marc21": ["LDR 00000nz##a2200000n##4500", "001 a", "151 ##$aBrest"],
    "unimarc": ["LDR 00000nx##c2200000###45##", "001 a", "100 ##$a20210304afrey50      ba0", "215 ##$aBrest"],
}


@rules(
    {
        "link text and access method swap codes": (f"856 70{URL}$yRead$2ipfs", f"856 70{URL}$2Read$yipfs"),
        "a version is the resource": (f"856 41{URL}", f"856 40{URL}"),
        "a related resource has no value": (f"856 42$3Author{URL}", f"856 4#$2Author{URL}"),
        "a component part has no value": (f"856 44$3Part 3{URL}", f"856 4#$2Part 3{URL}"),
        "no display constant": (f"856 18{URL}", f"856 1#{URL}"),
        "an undefined access method is blank": (f"856 90{URL}", f"856 #0{URL}"),
        "materials specified yield to link text": (
            f"856 40$3Vol. 1{URL}$yRead",
            f"856 40$zMaterials specified: Vol. 1{URL}$2Read",
        ),
        "a public note can mark a cover": (f"856 42{URL}$zView the cover", f"856 41{URL}$zView the cover"),
        "but not that of the resource itself": (f"856 40{URL}$zCover", f"856 40{URL}$zCover"),
        "one field for each address": (
            "856 40$3PDF$uhttp://a$ghttps://b$xseen",
            ["856 40$2PDF$uhttp://a$xseen", "856 40$2PDF$uhttps://b$xseen"],
        ),
        "notes that alternate with addresses stay with theirs": (
            "856 40$uhttp://a$z1990-$uhttp://b$z2010-",
            ["856 40$uhttp://a$z1990-", "856 40$uhttp://b$z2010-"],
        ),
        "public subfields become public notes": (
            f"856 40{URL}$l(star)Open$nFree$r(cc)CC0$tAny use$71",
            f"856 40{URL}$zStandardized access information: (star)Open$zTerms of access: Free"
            "$zStandardized use information: (cc)CC0$zTerms of use: Any use"
            "$zAccess status: Restricted access",
        ),
        "the others become non-public notes": (
            f"856 40{URL}$eBot$hhttp://gone$qtext/html$qfmt/96$5XX-1",
            f"856 40{URL}$xData provenance: Bot$xNon-functioning URI: http://gone$qtext/html"
            "$xFormat type: fmt/96$xInstitution: XX-1",
        ),
        "labels are French in a French record": (
            [FRENCH, f"856 40{URL}$nSur place$70"],
            f"856 40{URL}$zConditions d'accès : Sur place$zStatut d'accès : Libre accès",
        ),
        "shared subfields keep their codes": (
            "856 10$ahost$czip$d/pub$fa.txt$mDesk$oUnix$p21$s2 MB$v9-17$w(X)1$xa.$zb.",
            "856 10$ahost$czip$d/pub$fa.txt$mDesk$oUnix$p21$s2 MB$v9-17$w(X)1$xa.$zb.",
        ),
        "an obsolete subfield shows the old meanings": (
            "856 40$b1.2.3.4$hlistserv$lguest$nParis$t3270",
            "856 40$b1.2.3.4$hlistserv$lguest$nParis$t3270",
        ),
        "so does a record last changed before 2020": (
            ["005 20120101000000.0", f"856 40{URL}$nParis"],
            f"856 40{URL}$nParis",
        ),
        "so does a link by email": ("856 0#$ahost$hlistserv", "856 0#$ahost$hlistserv"),
        "line settings are known by their syntax": (f"856 40{URL}$rE-7-1", f"856 40{URL}$rE-7-1"),
        "an address in an old record is no mailbox": (
            ["005 20120101000000.0", f"856 40{URL}$hhttp://gone"],
            f"856 40{URL}$xNon-functioning URI: http://gone",
        ),
        "857 moves agency, status, method and materials": (
            f"857 73$3Vol. 1$bAgency$cArchive{URL}$yCopy$2ipfs$71",
            f"857 73$8Vol. 1$aAgency$cArchive{URL}$yCopy$pipfs$o1",
        ),
        "857 keeps indicators 1 and 2": ([f"857 41{URL}", f"857 42{URL}"], [f"857 41{URL}", f"857 42{URL}"]),
        "857 loses indicator 8": (f"857 48{URL}", f"857 4#{URL}"),
        "one source serves several terms": (f"857 40{URL}$r(cc)A$r(cc)B", f"857 40{URL}$rA$rB$2cc"),
        "terms of two sources keep them": (f"857 40{URL}$r(cc)A$r(rs)B", f"857 40{URL}$r(cc)A$r(rs)B"),
        "years take a hyphen": (
            f"857 40$d../1950; 1960/1970;2001/..{URL}",
            f"857 40$d-1950;1960-1970;2001-{URL}",
        ),
        "days do not": (f"857 40$d2001-05-06/..{URL}", f"857 40$d2001-05-06/..{URL}"),
    }
)
def test_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


@pytest.mark.parametrize(
    ("label", "indicator"),
    [
        *((label, "1") for label in ("Cover image", "Couverture", "Umschlagbild", "Copertina", "Cubierta")),
        *((label, "2") for label in ("Table of contents only", "Sommaire", "Inhaltsverzeichnis", "Indice")),
        *((label, "2") for label in ("Índice", "Title page", "Table des matières du tome 2")),
        *((label, "#") for label in ("Cover letter", "Land cover", "Index", "Contents and full text")),
    ],
)
def test_the_label_tells_a_cover_or_front_matter(label, indicator):
    assert_becomes("marc21", "unimarc", f"856 42$3{label}{URL}", f"856 4{indicator}$2{label}{URL}")


@rules(
    {
        "link text and access method swap codes": (f"856 7#{URL}$2Lire$yipfs", f"856 7#{URL}$yLire$2ipfs"),
        "a known method is one under any indicator": (f"856 4#{URL}$yhttp", f"856 4#{URL}$2http"),
        "link text in $y stays link text": (f"856 7#{URL}$yLire ici", f"856 7#{URL}$yLire ici"),
        "a printed book links to a version": (f"856 40{URL}", f"856 41{URL}"),
        "so does a CD-ROM": (["LDR 00000nlm0#2200000###450#", "135 ##$ado", f"856 40{URL}"], f"856 41{URL}"),
        "an online book links to itself": ([*ONLINE, f"856 40{URL}"], f"856 40{URL}"),
        "a thumbnail is named": (f"856 41{URL}$2Voir", f"856 42$3Vignette{URL}$yVoir"),
        "printed front matter": (f"856 42{URL}", f"856 44$3Pages liminaires{URL}"),
        "online front matter": ([*ONLINE, f"856 42{URL}$2Sommaire"], f"856 43{URL}$3Sommaire"),
        "a login stays out of public view": (
            "856 2#$ahost$lguest$kvisitor",
            "856 2#$ahost$xIdentifiant de connexion : guest$xMot de passe : visitor",
        ),
        "a note that only looks labelled stays a note": (
            f"856 4#{URL}$zAccès : libre",
            f"856 4#{URL}$zAccès : libre",
        ),
        "857 moves agency, status, method and materials": (
            f"857 72$8T. 1$8Index$aAgence{URL}$pipfs$o0",
            f"857 72$3T. 1 ; Index$bAgence{URL}$2ipfs$70",
        ),
        "the source prefixes a term but not a URI": (
            f"857 40{URL}$rCC0$rhttps://example.org/cc0$2cc",
            f"857 40{URL}$r(cc)CC0$rhttps://example.org/cc0",
        ),
        "a status in $l is the status": (f"857 40$lu{URL}", f"857 40$7u{URL}"),
    }
)
def test_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@pytest.mark.parametrize(
    ("dates", "edtf"),
    [
        ("1917-1917", "1917/1917"),
        ("1990 - 1995 ; 2001-....", "1990/1995;2001/.."),
        ("2011-12", "2011-12"),
        ("2020-01-2023-02", "2020-01/2023-02"),
        ("20031218-20040105", "2003-12-18/2004-01-05"),
        ("-1950", "../1950"),
        ("1950-?", "1950/"),
        ("2016/..", "2016/.."),
    ],
)
def test_archived_dates_become_edtf(dates, edtf):
    assert_becomes("unimarc", "marc21", f"857 40$d{dates}{URL}", f"857 40$d{edtf}{URL}")


@pytest.mark.parametrize(
    ("source", "line", "code"),
    [
        ("unimarc", "857 40$aAgence", "archive-without-address"),
        ("marc21", "857 40$bAgency", "archive-without-address"),
        ("unimarc", f"857 40$ddepuis 1998{URL}", "archive-dates-unread"),
        ("marc21", f"857 40$dsince 1998{URL}", "archive-dates-unread"),
        ("marc21", f"857 40$rAll rights reserved{URL}", "archive-rights-source"),
        ("marc21", f"857 40$81\\p{URL}", "field-link-dropped"),
        ("marc21", f"856 43{URL}", "link-relationship-lost"),
        ("marc21", "856 2#$ahost$lguest", "link-old-meaning"),
        ("unimarc", f"856 4#{URL}$yLire", "link-text-misplaced"),
        ("unimarc", f"857 40$bAgence{URL}", "archive-subfield-misplaced"),
    ],
)
def test_a_doubt_or_a_loss_is_reported(source, line, code):
    assert len(found(converted(source, "marc21" if source == "unimarc" else "unimarc", line), code)) == 1


@pytest.mark.parametrize("language", ["040 ##$aXX-1$beng", FRENCH])
@pytest.mark.parametrize(
    "line",
    [
        f"856 4#$3Vol. 1$eBot$hhttp://gone{URL}$l(star)Open$nFree$qa/b$qfmt/1$r(cc)CC0$tAny: use$yRead$5X$7z",
        f"856 42$3Cover{URL}",
        f"856 44$3Contents{URL}$yOpen",
        f"857 44$3Issues$bAgency$d1990/1995;2016/..$eBot$l(star)Open$r(cc)CC0{URL}$70",
    ],
)
def test_a_marc21_link_returns_whole(line, language):
    assert shown(round_trip("marc21", "unimarc", language, line).record, line[:3]) == [line]


def test_a_unimarc_link_returns_whole():
    line = "856 3#$b1-2$e202401011200$hme$iget$j300-$kpw$lguest$nLyon$rE-7-1$tvt100$5123:456"
    assert shown(round_trip("unimarc", "marc21", line).record, "856") == [line]


def test_an_authority_link_has_a_urn_but_no_link_text_or_second_indicator():
    line = f"856 41{URL}$gurn:x:1$yBrest"
    there = converted("marc21", "unimarc", *AUTHORITY["marc21"], line, whole=True)
    assert shown(there.record, "856") == [f"856 4#{URL}$gurn:x:1$zLink text: Brest"]
    back = round_trip("unimarc", "marc21", *AUTHORITY["unimarc"], f"856 4#{URL}$gurn:x:1", whole=True)
    assert shown(back.record, "856") == [f"856 4#{URL}$gurn:x:1"]

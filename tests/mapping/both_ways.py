"""For the rules that hold in both directions."""

from tests.support import assert_becomes


def assert_reversible(unimarc, marc21):
    """Each side becomes the other, in records that are both catalogued in English."""
    lines = [unimarc] if isinstance(unimarc, str) else unimarc
    assert_becomes("unimarc", "marc21", ["100 ##$a20210304d2020    k  y0engy50      ba", *lines], marc21)
    assert_becomes("marc21", "unimarc", marc21, unimarc)

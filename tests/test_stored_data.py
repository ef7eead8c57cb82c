"""Tables and records that libraries stored with a release must open whole in every later one.

`stored/` holds what each release offered or wrote. Add to it; never edit what is there.
"""

import re

from crosswalk.engine import stylesheets
from crosswalk.engine.stages import TABLE_STAGES
from crosswalk.engine.tables.lookups import Lookups
from crosswalk.language import messages
from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.resources import MAPPINGS
from tests.support import ROOT, run, shown

STORED = ROOT / "tests" / "stored"


def offered_names():
    """What a library's table may name, and the label wordings that its records may hold."""
    lookups = Lookups(None)
    names = {f"finding {code}" for code in messages("findings")} | {f"words {name}" for name in lookups.words}
    names |= {f"label {key} {wording}" for key, label in lookups.labels.items() for wording in label["known"]}
    names |= {
        f"note {row['marc21']} {row[column]}"
        for row in lookups.rows("labelled-notes")
        for column in ("en", "fr")
    }
    for path in (MAPPINGS / "codes").glob("*.csv"):
        names |= {f"codes {path.stem} {column}" for column in lookups.rows(path.stem)[0]}
    for stage in TABLE_STAGES:
        for family, functions in stylesheets.named_functions(stage).items():
            names |= {f"{stage.name} {family}:{name}" for name in functions}
    return names


def test_no_name_or_wording_has_been_withdrawn():
    assert set((STORED / "names.txt").read_text("utf-8").splitlines()) - offered_names() == set()


def test_a_stored_record_returns_through_stored_tables(tmp_path):
    output = tmp_path / "back.mrk"
    result = run(
        "convert", STORED / "marc21.mrk", "--to", "unimarc", "-o", output, "--mappings", STORED / "tables"
    )
    assert result.exit_code == 0, result.stderr
    [entry] = read_entries([output], ReadOptions())
    assert [line for line in shown(entry.record) if re.match("009|214|8[4-9]|9", line)] == [
        "009 local control",
        "214 ##$rA Rouen, chez Oursel",
        "849 1#$aFonds slave$bdon",
        "856 2#$aexample.org$lguest$e202401011200$5111111111:222222222",
        "995 ##$bMED$f0012345",
    ]

"""All the tables of a stage, compiled for its stylesheet."""

from pathlib import Path
from typing import NamedTuple

from crosswalk.engine import stylesheets
from crosswalk.engine.definitions import DefinedKind, load_definitions
from crosswalk.engine.stages import TABLE_STAGES, Stage
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.folders import KINDS, check_layout, user_tables
from crosswalk.engine.tables.generated import Generated, literal
from crosswalk.engine.tables.lookups import Lookups, check_code_tables
from crosswalk.engine.tables.plans import Plans
from crosswalk.engine.tables.position_rows import position_rows
from crosswalk.engine.tables.positions import compile_positions
from crosswalk.engine.tables.rows import MappingRows


class StageTables(NamedTuple):
    """`data` is the stylesheet's `$tables`; `generated` holds further declarations for it."""

    data: Compiled
    generated: str


def compile_tables(stage: Stage, kind: DefinedKind, user_folder: Path | None) -> StageTables:
    lookups, generated = Lookups(user_folder), Generated()
    for name in stylesheets.word_patterns(stage):
        generated.word_pattern(name, lookups)
    for name in stylesheets.code_lists(stage):
        lookups.load(name)
    tables: Compiled = {"codes": lookups.codes, "words": lookups.words, "labels": lookups.labels}
    if stage.imprint:
        return StageTables(tables, generated.text())
    # Between UNIMARC and the Sudoc, fields keep their shape: nothing is joined to satisfy the standard.
    with_sudoc = "sudoc" in stage
    source = load_definitions(stage.source, kind, practice=True, user_folder=user_folder)
    target = load_definitions(stage.target, kind, practice=with_sudoc, user_folder=user_folder)
    vocabulary = Vocabulary(lookups, stylesheets.named_functions(stage), generated)
    plans = Plans(MappingRows(stage, kind, user_folder), source, target, vocabulary)
    single_fields = {
        tag: "".join(code for code, subfield in field.subfields.items() if subfield.repeatable)
        for tag, field in target.items()
        if not field.repeatable and not with_sudoc
    }
    tables |= {
        "rules": vocabulary.functions["rule"],
        "fields": plans.fields,
        "subfields": plans.subfields,
        "single-fields": single_fields,
        "positions": compile_positions(
            position_rows(stage, kind, user_folder), vocabulary, by_material=kind == "bibliographic"
        ),
    }
    _declare_scripts(lookups, generated)
    return StageTables(tables, generated.text())


def _declare_scripts(lookups: Lookups, generated: Generated) -> None:
    """`$script-by-letters` gives the UNIMARC code of the first listed script that a text uses."""
    rows = [row for row in lookups.rows("scripts") if row.get("letters") and row.get("unimarc")]
    tests = [f"if (matches($text, {literal(row['letters'])})) then {literal(row['unimarc'])}" for row in rows]
    generated.variable("script-by-letters", f"function($text) {{ {' else '.join(tests)} else 'zz' }}")


def check_user_tables(folder: Path | None) -> None:
    """Every table is checked, whether or not this run's records would reach it."""
    if folder is None:
        return
    check_layout(folder)
    check_code_tables(folder)
    Lookups(folder)
    used = {path.relative_to(folder).parts[0] for path in user_tables(folder)}
    for stage in TABLE_STAGES:
        for kind in KINDS if stage.name in used else ():
            compile_tables(stage, kind, folder)

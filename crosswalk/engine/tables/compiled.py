"""All the tables of a stage, as the `$tables` of its stylesheet."""

from pathlib import Path

from crosswalk.engine import stylesheets
from crosswalk.engine.definitions import DefinedKind, load_definitions
from crosswalk.engine.stages import TABLE_STAGES, Stage
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.folders import KINDS, check_layout, user_tables
from crosswalk.engine.tables.lookups import Lookups, check_code_tables
from crosswalk.engine.tables.plans import Plans
from crosswalk.engine.tables.position_rows import position_rows
from crosswalk.engine.tables.positions import compile_positions
from crosswalk.engine.tables.rows import MappingRows


def compile_tables(stage: Stage, kind: DefinedKind, user_folder: Path | None) -> Compiled:
    lookups = Lookups(user_folder)
    for name in stylesheets.code_lists(stage):
        lookups.load(name)
    tables: Compiled = {"codes": lookups.codes, "words": lookups.words, "labels": lookups.labels}
    if stage.imprint:
        return tables
    # Between UNIMARC and the Sudoc, fields keep their shape: nothing is joined to satisfy the standard.
    with_sudoc = "sudoc" in stage
    source = load_definitions(stage.source, kind, practice=True, user_folder=user_folder)
    target = load_definitions(stage.target, kind, practice=with_sudoc, user_folder=user_folder)
    vocabulary = Vocabulary(lookups, stylesheets.named_functions(stage))
    plans = Plans(MappingRows(stage, kind, user_folder), source, target, vocabulary)
    single_fields = {
        tag: "".join(code for code, subfield in field.subfields.items() if subfield.repeatable)
        for tag, field in target.items()
        if not field.repeatable and not with_sudoc
    }
    return tables | {
        "named": vocabulary.functions,
        "fields": plans.fields,
        "subfields": plans.subfields,
        "single-fields": single_fields,
        "positions": compile_positions(
            position_rows(stage, kind, user_folder), vocabulary, by_material=kind == "bibliographic"
        ),
        "script-patterns": [row["letters"] for row in lookups.rows("scripts") if row.get("letters")],
    }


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

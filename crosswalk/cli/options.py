"""Options that several commands share."""

from pathlib import Path

import click

from crosswalk.language import LANGUAGES, system_language
from crosswalk.records.record import FORMATS
from crosswalk.records.writing import CONTAINERS

# Existence is checked where a file is opened, so that the API and the commands give the same message.
PATH = click.Path(path_type=Path, allow_dash=True, readable=False)
FORMAT = click.Choice(FORMATS, case_sensitive=False)

inputs = click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, type=PATH)
output = click.option(
    "-o", "--output", required=True, type=PATH, help="File to write; its extension picks the container."
)
source_format = click.option(
    "--from", "source_format", type=FORMAT, help="Format of the input. By default it is detected."
)
encoding = click.option(
    "--encoding", metavar="NAME", help="Encoding of the input, such as iso5426, marc8 or cp1252."
)
repair_encoding = click.option("--repair-encoding", is_flag=True, help="Repair UTF-8 that was encoded twice.")
reports = click.option(
    "--report", "reports", multiple=True, type=PATH, help="Write a report (.csv, .xlsx or .html). May repeat."
)
language = click.option(
    "--lang",
    "language",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    default=system_language,
    help="Language of the reports and the summary. By default that of the system.",
)
mappings = click.option("--mappings", type=PATH, metavar="DIR", help="Folder of your own table rows.")
container = click.option(
    "--container", type=click.Choice(CONTAINERS), help="Container of the output, if its name does not say."
)
output_encoding = click.option(
    "--output-encoding", default="utf-8", metavar="NAME", help="utf-8 (default), iso5426 or marc8."
)
normalization = click.option(
    "--normalization",
    type=click.Choice(("NFC", "NFD"), case_sensitive=False),
    default="NFC",
    help="Accents composed (NFC, the default) or decomposed (NFD).",
)
unmapped = click.option(
    "--unmapped",
    type=click.Choice(("keep", "drop")),
    default="keep",
    help="Keep a field with no equivalent in 886 (the default), or drop it with a finding.",
)
punctuation = click.option(
    "--punctuation",
    type=click.Choice(("isbd", "omit")),
    default="isbd",
    help="Write ISBD punctuation between MARC 21 subfields (the default), or omit it.",
)
serial_relators = click.option(
    "--serial-relators",
    is_flag=True,
    help="Going to the Sudoc, replace relators 070 and 340 by 651 in continuing resources.",
)
imprint = click.option(
    "--imprint",
    type=click.Choice(("keep", "214", "210")),
    help="Write publication statements as 214/264, or as 210/260. By default they keep their form, "
    "except that a record new to the Sudoc takes 214.",
)

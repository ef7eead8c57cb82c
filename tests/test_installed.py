"""An installed copy carries every file that its commands need, and runs away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, SAMPLES

pytest.importorskip("hatchling", reason="the build backend is not installed")

# Each command with its exit status, and a file that it writes.
COMMANDS = [
    ("convert unimarc.mrc --to marc21 -o a.xml --report a.html --report a.xlsx --lang fr", 0, "a.html"),
    ("convert a.xml --to sudoc -o b.txt --output-encoding utf-8", 0, "b.txt"),
    ("convert sudoc.txt --to unimarc -o c.mrc --output-encoding iso5426", 0, "c.mrc"),
    ("upgrade-210 unimarc.mrc -o d.mrc --policy all", 0, "d.mrc"),
    ("diff unimarc.mrc d.mrc --report e.html", 1, "e.html"),
    ("validate to-clean.mrk --profile sudoc -o f.mrk", 1, "f.mrk"),
    ("intake intake/issn.mrk --catalogue intake/catalogue.mrk -o g.mrk", 0, "g.mrk"),
    ("show unimarc.mrc --labels", 0, None),
    ("mappings explain unimarc 856", 0, None),
    ("mappings copy tables", 0, "tables"),
    ("mappings export-xslt --from unimarc --to marc21 -o h.xsl", 0, "h.xsl"),
]


def python(*arguments, **options):
    return subprocess.run(
        [sys.executable, *arguments], capture_output=True, encoding="utf-8", check=False, **options
    )


def test_every_command_runs_from_a_wheel(tmp_path):
    site = tmp_path / "données installées"
    installed = python("-m", "pip", "install", "--no-deps", "--no-build-isolation", "--target", site, ROOT)
    assert installed.returncode == 0, installed.stderr
    folder = shutil.copytree(SAMPLES, tmp_path / "mes notices")
    away = {"cwd": folder, "env": {**os.environ, "PYTHONPATH": str(site), "PYTHONUTF8": "1"}}

    tables = python("-c", "from crosswalk.resources import MAPPINGS; print(MAPPINGS)", **away).stdout
    assert tables.strip() == str(site.resolve() / "crosswalk" / "mappings")
    for command, status, written in COMMANDS:
        result = python("-m", "crosswalk", *command.split(), **away)
        assert (result.returncode, "Traceback" in result.stderr) == (status, False), command + result.stderr
        assert (folder / written).exists() if written else result.stdout

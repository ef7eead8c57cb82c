"""The product checked from outside, with material that is not part of the project."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig

import pytest

from tests.support import SHARED, needs_shared, run

pytestmark = needs_shared


def tool(name, *arguments):
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    command = [sys.executable, "-B", SHARED / "tools" / name, *arguments]
    environment = {**os.environ, "PATH": path, "PYTHONUTF8": "1"}
    return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)


@pytest.mark.parametrize("name", ["856", "857", "214", "records", "authorities", "sudoc"])
def test_the_cases_hold(name):
    result = tool("check_cases.py", SHARED / "cases" / f"{name}.txt")
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize(("source", "target"), [("unimarc", "marc21"), ("marc21", "unimarc")])
def test_the_scores_hold(tmp_path, source, target):
    files = [SHARED / "corpus" / "mix" / f"{source}.mrc", tmp_path / "there.xml", tmp_path / "back.xml"]
    run("convert", files[0], "--to", target, "-o", files[1], "--unmapped", "drop")
    run("convert", files[1], "--to", source, "-o", files[2], "--unmapped", "drop")
    output = tool("score.py", source, *files).stdout
    mapped, valid, returned = map(float, re.findall(r"^[a-z ]+?([\d.]+)%", output, re.MULTILINE))
    assert (mapped >= 99, valid >= 99, returned >= 90) == (True, True, True), output


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz is not installed")
@pytest.mark.parametrize(
    ("name", "target", "count"),
    [
        ("unimarc/sudoc-export-bordeaux-2018.mrc", "marc21", 230),
        ("marc21/gpo-legal-serials-online.mrc", "unimarc", 84),
    ],
)
def test_yaz_reads_a_converted_file_without_complaint(tmp_path, name, target, count):
    output = tmp_path / "out.mrc"
    assert (
        f"{count} read, {count} written"
        in run("convert", SHARED / "corpus" / name, "--to", target, "-o", output).stderr
    )
    result = subprocess.run(["yaz-marcdump", "-n", output], capture_output=True, check=False)
    assert (result.returncode, result.stdout, result.stderr) == (0, b"", b"")

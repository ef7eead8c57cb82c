"""The examples in the docs run, their links lead somewhere, and the generated pages are current."""

import re
import runpy
import shlex
import shutil

import pytest

from tests.support import ROOT, SAMPLES, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# A ```csv block is saved under the last file name that the text before it gave.
BLOCK = re.compile(r"`([\w/.-]+\.csv)`:\n\n```csv\n(.*?)```|```(sh|python)\n(.*?)```", re.DOTALL)
EXAMPLES = [page for page in PAGES if BLOCK.search(page.read_text("utf-8"))]


@pytest.mark.parametrize("page", EXAMPLES, ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    namespace = {}
    for name, table, language, code in BLOCK.findall(page.read_text("utf-8")):
        if name:
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(table, "utf-8")
        elif language == "python":
            exec(code, namespace)
        else:
            for arguments in re.findall(
                r"(?:^|&& python -m )crosswalk (.*)", code.replace("\\\n", " "), re.MULTILINE
            ):
                result = run(*shlex.split(arguments, comments=True))
                assert result.exit_code in (0, 1), f"crosswalk {arguments}\n{result.stderr}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    stale = [path.name for path, content in pages.items() if path.read_text("utf-8") != content]
    assert stale == [], "run: python docs/generate.py"

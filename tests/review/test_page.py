"""The HTML report, in a real browser."""

import shutil

import pytest

from crosswalk.findings import Summary
from crosswalk.records.record import Sample
from crosswalk.review.reports import open_reports
from tests.review.files import write_records
from tests.support import book, entry, run

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(BROWSER is None, reason="no Chromium on PATH")

OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
MARKUP = "</script><!--<script><img src=x onerror=\"document.title='run'\"><a href='javascript:1'>{{ 7*7 }}"


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=BROWSER, args=OFFLINE)


@pytest.fixture
def visit(browser):
    """Opens a report, which must neither fail nor ask for anything but itself."""
    page, trouble, requests = browser.new_page(offline=True), [], []
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("console", lambda message: trouble.append(message.text))
    page.on("request", lambda request: requests.append(request.url))

    def open_page(path):
        page.goto(path.as_uri())
        return page

    yield open_page
    page.close()
    assert (trouble, len(requests)) == ([], 1)


def write_page(path, samples, language="en"):
    summary = Summary(read=len(samples), written=len(samples))
    with open_reports([path], language, "convert") as reports:
        for sample in samples:
            summary.count(sample.after.findings)
            reports.add(sample.after.findings)
            reports.add_sample(sample)
        reports.finish(summary)
    return path


def converted(position, title, *notes):
    subjects = ("606 ##$aPhares", "606 ##$aBalises$xEntretien")
    before = book("unimarc", f"001 n{position}", f"200 1#$a{title}", *subjects)
    after = book("marc21", f"001 n{position}", f"245 00$a{title}.", "650 #4$aPhares.", "650 #4$aBalises.")
    sample = Sample(entry("unimarc", before, position), entry("marc21", after, position))
    for code, source, value in notes:
        sample.after.note(code, source, value=value, detail="2")
    return sample


@pytest.fixture(scope="module")
def conversion(tmp_path_factory):
    samples = [
        converted(1, "Ports de la Loire"),
        converted(2, "{L'}été à Sète", ("duplicate-key", "606$x", "Entretien")),
        converted(3, "Miel des Vosges", ("missing-key", "200$a", "")),
    ]
    return write_page(tmp_path_factory.mktemp("page") / "report.html", samples)


def listed(page):
    return page.locator("#list code")


def test_the_page_opens_on_totals_then_causes_then_the_records_that_need_a_look(visit, conversion):
    page = visit(conversion)
    expect(page.locator("#totals h2").first).to_have_text("Records to look at: 2 of 3")
    expect(page.locator("#chart .bar code")).to_have_count(2)
    expect(page.locator(".cause")).to_have_count(2)
    expect(listed(page)).to_have_text(["n2", "n3", "n1"])
    expect(page.locator("#sample")).to_have_text("The page holds every record.")


def test_search_finds_a_title_whatever_its_accents_and_case(visit, conversion):
    page = visit(conversion)
    page.fill("#search", "ETE sete")
    expect(listed(page)).to_have_text(["n2"])
    expect(page.locator("#record h3")).to_have_text("L'été à Sète")
    page.fill("#search", "nowhere")
    expect(page.locator("#record")).to_have_text("No record matches.")
    page.click("#clear")
    expect(listed(page)).to_have_count(3)


def test_filters_narrow_the_causes_and_the_records(visit, conversion):
    page = visit(conversion)
    page.select_option("#cause", "missing-key")
    expect(listed(page)).to_have_text(["n3"])
    expect(page.locator(".cause:visible")).to_have_count(1)
    page.click(".bar[data-choose-field='606']")
    expect(listed(page)).to_have_text(["n2"])
    page.select_option("#level", "review")
    expect(listed(page)).to_have_text(["n2"])


def test_information_stays_out_of_the_chart_until_it_is_asked_for(visit, tmp_path):
    sample = converted(
        1, "Ports", ("duplicate-key", "606$x", ""), *[("kept-in-886", f"93{n % 9}", "") for n in range(10)]
    )
    page = visit(write_page(tmp_path / "report.html", [sample]))
    expect(page.locator(".bar:visible code")).to_have_text(["606"])
    page.check("#with-information")
    expect(page.locator(".bar:visible code")).to_have_count(10)
    expect(page.locator(".bar:visible code").first).to_have_text("930")


def test_an_opened_record_sets_each_field_beside_what_it_became(visit, conversion):
    page = visit(conversion)
    page.click("#list button:has-text('Miel')")
    page.keyboard.press("ArrowUp")
    title = page.locator(".line", has_text="Sète")
    expect(title.locator(".cell > code")).to_have_text(["200", "245"])
    expect(title.locator("small").first).to_have_text("Title and statement of responsibility")
    subject = page.locator(".line", has_text="Balises")
    expect(subject.locator("mark")).to_have_text(["Entretien"])
    expect(subject.locator(".note")).to_have_count(1)
    page.check("#only-changes")
    expect(title).to_be_hidden()
    expect(subject).to_be_visible()


def test_an_isbn_stands_beside_itself_with_or_without_hyphens(visit, tmp_path):
    before = entry("unimarc", book("unimarc", "010 ##$a2-07-036002-4"))
    after = entry("marc21", book("marc21", "020 ##$a2070360024"))
    line = visit(write_page(tmp_path / "report.html", [Sample(before, after)])).locator(
        ".line", has_text="036002"
    )
    expect(line.locator(".cell > code")).to_have_text(["010", "020"])
    expect(line.locator("mark")).to_have_count(0)


def test_an_example_opens_its_record_even_if_a_filter_hid_it(visit, conversion):
    page = visit(conversion)
    page.fill("#search", "Subdivision")
    page.click(".cause[open] .link")
    expect(page.locator("#record h3")).to_have_text("L'été à Sète")


def test_record_text_is_shown_as_text_and_never_run(visit, tmp_path):
    sample = converted(1, "Ports")
    for side in sample:
        side.id = side.file = MARKUP
        side.record.fields.append(side.record.fields[-1]._replace(data="  \x1fa" + MARKUP))
    sample.after.note("duplicate-key", MARKUP, MARKUP, MARKUP, MARKUP)
    page = visit(write_page(tmp_path / "report.html", [sample]))
    expect(page.locator("#record .line").last).to_contain_text(MARKUP)
    expect(page.locator("img, a:not([href='#records'])")).to_have_count(0)
    expect(page.locator("script")).to_have_count(2)
    assert page.title().startswith("Conversion report")


def test_a_long_run_shows_a_sample_and_says_so_in_french_too(visit, tmp_path):
    samples = [
        converted(number, "Ports", ("duplicate-key", "606$x", "Entretien")) for number in range(1, 1201)
    ]
    samples.append(converted(1201, "Miel", ("missing-key", "200$a", "")))
    page = visit(write_page(tmp_path / "report.html", samples, "fr"))
    expect(page.locator("#sample")).to_contain_text("Échantillon de chaque cause : 26 notices sur 1 201")
    expect(page.locator(".cause summary > b").first).to_have_text("1 200")
    expect(listed(page).last).to_have_text("n1201")


def test_a_long_list_of_records_unfolds_in_steps(visit, tmp_path):
    page = visit(
        write_page(tmp_path / "report.html", [converted(number, "Ports") for number in range(1, 121)])
    )
    expect(listed(page)).to_have_count(100)
    page.click("#list .show-more")
    expect(listed(page)).to_have_count(120)


def test_a_comparison_highlights_the_words_and_names_the_positions_that_changed(visit, tmp_path):
    left = write_records(tmp_path / "old.mrc", "marc21", ["245 00$aHarbours of France."])
    edited = ["008 210304s2020####sp############000#0#eng#d", "245 00$aHarbours of Spain."]
    right = write_records(tmp_path / "new.mrc", "marc21", edited)
    run("diff", left, right, "--report", tmp_path / "diff.html")
    page = visit(tmp_path / "diff.html")
    expect(page.locator(".sides b")).to_have_text(["old.mrc", "new.mrc"])
    expect(page.locator("#record mark")).to_have_text(["fr", "sp", "France", "Spain"])
    expect(page.locator("#record .note")).to_contain_text(["008/15-17 Place of publication"])

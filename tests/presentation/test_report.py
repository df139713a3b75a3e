"""The report that is signed: its head, its words, and its pages in a real browser."""

import base64
import html
import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsAbstractMetadataBase, QgsProcessingParameterDefinition

from support.presenting import AWKWARD, MOVES, SETTLEMENT, pdf_pages, site
from support.released import SAMPLES, algorithm_named
from support.running import EXAMPLES, GURPINAR, MEMORY, refusal, run

WITH_REPORT = ("deformationanalysis", "estimatevelocities", "estimatetransformation", "comparemethods")
WITH_REPORT += ("adjustnetwork", "optimizebaselines", "plansessions")
CHROMIUM = [
    "chromium",
    "--headless",
    "--no-sandbox",
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
    "--no-pdf-header-footer",
]
# Lists what sticks out of the 182 mm that A4 leaves, or out of its own box.
MEASURE = """<script>onload = () => {
  const clipped = [...document.querySelectorAll("iframe")].map(frame => {
    const body = frame.contentDocument.body;
    Object.assign(body.style, {margin: 0, padding: 0});
    return [...body.querySelectorAll("*")]
      .filter(item => item.getBoundingClientRect().right > frame.clientWidth + 1
        || (item.clientWidth && item.scrollWidth > item.clientWidth + 1)
        || (item.tagName == "IMG" && !item.naturalWidth))
      .map(item => item.tagName + " " + item.textContent.slice(0, 40)).slice(0, 3);
  });
  document.body.textContent = JSON.stringify(clipped);
}</script>"""
needs_browser = pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")


def browse(tmp_path, *arguments):
    command = [*CHROMIUM, f"--user-data-dir={tmp_path / 'browser'}", *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=300).stdout


@pytest.fixture(scope="module")
def turkish_reports(plugin):
    """Of every kind, in the language with the longer words."""
    from geotls.processing_provider.translation import use_language

    use_language("tr")
    try:
        return {name: run(name, **SAMPLES[name], REPORT=MEMORY) for name in WITH_REPORT}
    finally:
        use_language("en")


def test_the_head_names_the_job_the_dates_and_the_files():
    names = {"PROJECT": "North quay", "CLIENT": "Port authority", "AUTHOR": "Survey office"}
    dates = {"EPOCH1_DATE": "14.03.2024", "EPOCH2_DATE": "2025-01-01"}
    text = run("deformationanalysis", **SETTLEMENT, **names, **dates, REPORT=MEMORY).text()
    assert text.startswith(
        "Deformation analysis Project or site North quay Client Port authority Prepared by Survey office "
        "Survey dates Epoch 1: 2024-03-14; epoch 2: 2025-01-01 "
        "Epoch 1 settlement1.csv Epoch 2 settlement2.csv"
    )
    assert "Prepared by Name Survey office Date Signature Checked by Name Date Signature" in text
    assert "M1 411860.0010 4539969.9998 95.0000" in text  # as in settlement1.csv


def test_the_table_gives_horizontal_length_and_azimuth():
    text = run("deformationanalysis", **site(), REPORT=MEMORY).text()
    assert "slid Moved horizontally 9.0 -12.0 0.0 15.0 143 15.0" in text
    assert "both Moved down and horizontally -24.0 0.0 -18.0 24.0 270 30.0" in text


def test_the_head_comes_from_the_projects_metadata(project):
    metadata, client = project.metadata(), QgsAbstractMetadataBase.Contact()
    client.organization, client.role = "Port authority", "Client"
    metadata.setTitle("North quay")
    metadata.setAuthor("Survey office")
    metadata.setContacts([QgsAbstractMetadataBase.Contact("Help desk"), client])
    project.setMetadata(metadata)
    text = run("comparemethods", **SAMPLES["comparemethods"], AUTHOR="Field crew", REPORT=MEMORY).text()
    assert "Project or site North quay Client Port authority Prepared by Field crew" in text


def test_every_report_has_a_head_and_a_title_of_its_own(plugin):
    titles = []
    for algorithm in plugin.provider.algorithms():
        if algorithm.parameterDefinition("REPORT"):
            titles.append(algorithm.outputDefinition("REPORT").description())
            for name in ("PROJECT", "CLIENT", "AUTHOR"):
                assert (
                    algorithm.parameterDefinition(name).flags()
                    & QgsProcessingParameterDefinition.FlagOptional
                )
    assert len(set(titles)) == len(titles) >= len(WITH_REPORT)
    assert (
        algorithm_named("estimatevelocities").outputDefinition("REPORT").description().endswith("velocities")
    )


def test_a_workflows_report_names_the_files_it_began_with():
    folder, report = EXAMPLES / "baselines", "analysis:report"
    files = {"BASELINES1": "campaign1.csv", "BASELINES2": "campaign2.csv", "STATIONS": "stations.csv"}
    result = run(
        "baselinestodeformation",
        **{name: folder / file for name, file in files.items()},
        **dict.fromkeys((report, "analysis:displacements"), MEMORY),
    )
    assert "Epoch 1 campaign1.csv, stations.csv Epoch 2 campaign2.csv, stations.csv Date of" in result.text(
        report
    )


def test_dates_come_from_a_column_and_epochs_the_wrong_way_round_are_told():
    parameters = site(date=["02.05.2024"] * 8 + ["03.05.2024"])
    result = run("deformationanalysis", **parameters, EPOCH2_DATE="2023-05-01", REPORT=MEMORY)
    assert "Epoch 1: 2024-05-02 to 2024-05-03; epoch 2: 2023-05-01" in result.text()
    assert "a settlement reads as a heave" in result["WARNINGS"]
    assert "Epoch 2: date (EPOCH2_DATE)" in refusal(
        "deformationanalysis", **parameters, EPOCH2_DATE="31.02.2024"
    )
    assert run("deformationanalysis", **site(date=["spring"] * len(MOVES)))["WARNINGS"] == ""


def test_the_settings_are_those_that_were_used():
    result = run("deformationanalysis", **{**GURPINAR, "REFERENCE": None}, VECTORS=MEMORY, REPORT=MEMORY)
    text = result.text()
    assert "Dimension Space" in text and "From the data" not in text
    assert f"Enlargement of arrows and ellipses {result.rows('VECTORS')[0]['scale']:g}" in text
    finding = (
        Path(result["REPORT"]).read_text(encoding="utf-8").split('class="finding')[1].split("</section>")[0]
    )
    assert "of 13 points moved" in finding.split("</p>")[0]
    assert not re.search("congruen|α|datum", finding)


def test_a_reference_point_that_moved_is_named():
    text = run("deformationanalysis", **{**site(), "REFERENCE": "R1,R2,R3,R4,sank"}, REPORT=MEMORY).text()
    assert "do not agree with the others, and were not relied on: sank." in text


def test_the_velocity_report_names_the_fastest_point_and_real_dates():
    result = run("estimatevelocities", **SAMPLES["estimatevelocities"], REPORT=MEMORY)
    fastest = max(result.rows(), key=lambda row: row["v"])
    assert f"The fastest point is {fastest['id']}, at {1000 * fastest['v']:.2f} mm/year." in result.text()
    assert re.search(r"6 campaigns, from \d{4}-\d\d-\d\d to \d{4}-\d\d-\d\d", result.text())


@pytest.mark.parametrize("name", WITH_REPORT)
def test_turkish_reports_have_decimal_commas(turkish_reports, name):
    text = re.sub(r"\d\d\.\d\d\.\d{4}|GeoTLS \S+|\+\w+=\S+", "", turkish_reports[name].text())
    text = re.sub(r"(-?\d+\.\d+, ){3,6}-?\d+\.\d+", "", text)  # parameters to type, with commas between them
    assert re.findall(r"\S*\d\.\d\S*", text) == []
    page = Path(turkish_reports[name]["REPORT"]).read_text(encoding="utf-8")
    for figure in re.findall(r"svg\+xml;base64,([^\"]+)", page):
        drawn = re.findall(r"<!-- (.*?) -->", base64.b64decode(figure).decode())
        assert [text for text in drawn if re.fullmatch(r"−?\d+\.\d+( .*)?", text)] == []


def test_an_id_with_a_point_keeps_it_in_turkish(turkish):
    text = run("deformationanalysis", **site(ids=[*list(MOVES)[:-1], "1.5"]), REPORT=MEMORY).text()
    assert "1.5" in text and "-24,0" in text


@needs_browser
def test_nothing_is_clipped_in_a_browser(tmp_path, turkish_reports):
    long = "Pillar_" * 15
    ids = [*list(MOVES)[:-2], long, AWKWARD]
    awkward = run(
        "deformationanalysis", **site(ids=ids), PROJECT=long * 2, AUTHOR=long, ALARM_LIMIT=0.01, REPORT=MEMORY
    )
    pages = [
        Path(result["REPORT"]).read_text(encoding="utf-8") for result in (awkward, *turkish_reports.values())
    ]
    frames = (
        f'<iframe style="width: 182mm" scrolling="no" srcdoc="{html.escape(page)}"></iframe>'
        for page in pages
    )
    (tmp_path / "all.html").write_text(f'<meta charset="utf-8">{MEASURE}{"".join(frames)}', encoding="utf-8")
    found = re.search("<body>(.*)</body>", browse(tmp_path, "--dump-dom", (tmp_path / "all.html").as_uri()))
    assert json.loads(html.unescape(found[1])) == [[]] * len(pages)


@needs_browser
def test_on_paper_the_pages_are_numbered_and_users_text_stays_text(tmp_path):
    text = f"</style>{AWKWARD}"
    report = run("deformationanalysis", **GURPINAR, PROJECT=text, CLIENT=text, REPORT=MEMORY)["REPORT"]
    browse(tmp_path, f"--print-to-pdf={tmp_path / 'a.pdf'}", Path(report).as_uri())
    pages = pdf_pages(tmp_path / "a.pdf")
    assert "(A4)" in subprocess.check_output(["pdfinfo", tmp_path / "a.pdf"], encoding="utf-8")
    assert f"Client {text}" in pages[0] and "Signature" in pages[-1]
    for number, page in enumerate(pages, 1):
        assert re.search(rf"{number} ?/ ?{len(pages)}$", page) and text in page

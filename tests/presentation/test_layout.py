"""The print layout, in the project and on paper."""

import json
import subprocess

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QImage

from harness import ROOT
from support.presenting import AWKWARD, MOVES, SETTLEMENT, pdf_pages, site
from support.released import STORED
from support.running import EXAMPLES, GURPINAR, MEMORY, point_layer, refusal, run

pytestmark = pytest.mark.usefixtures("project")
DAM = {"EPOCH1": EXAMPLES / "dam/epoch1.csv", "EPOCH2": EXAMPLES / "dam/epoch2.csv", "DATUM": 1}
US_FOOT = 1200 / 3937


def sheet(points, **parameters):
    """The layout, and the text of its PDF's pages."""
    result = run("makelayout", INPUT=points, **{"OUTPUT": None, **parameters})
    layout = QgsProject.instance().layoutManager().layoutByName(result["LAYOUT"])
    return layout, pdf_pages(result["OUTPUT"]) if "OUTPUT" in result else None


def test_the_sheet_has_all_its_parts_and_the_worst_point_first(tmp_path):
    settings = {
        "ALARM_LIMIT": 0.04,
        "CLIENT": "Port",
        "EPOCH1_DATE": "2024-03-14",
        "EPOCH2_DATE": "2025-03-14",
    }
    points = run("deformationanalysis", **SETTLEMENT, **settings, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    layout, (page,) = sheet(points, PROJECT="North quay", OUTPUT=tmp_path / "a.pdf")
    kinds = {type(item) for item in layout.items()}
    assert {QgsLayoutItemMap, QgsLayoutItemLegend, QgsLayoutItemScaleBar, QgsLayoutItemPicture} <= kinds
    assert not layout.itemById("North arrow").isMissingImage()
    for text in (
        "Displacements",
        "North quay",
        "Client: Port",
        "Alarm limit: 40 mm",
        "epoch 2: 2025-03-14",
        "Alarm – Moved down",
        "mm horizontally",
    ):
        assert text in page
    rows = layout.multiFrames()[0].contents()
    assert rows[0] == ["M21", "Alarm", "1.3", "11°", "-44.7", "44.7"]
    assert (len(rows), rows[-1][0]) == (14, "M10 *")
    paper = layout.pageCollection().page(0).sceneBoundingRect()
    assert all(
        paper.contains(item.sceneBoundingRect()) for item in layout.items() if getattr(item, "id", str)()
    )


@pytest.mark.parametrize(
    ("crs", "origin", "unit", "ground"),
    [
        ("EPSG:32635", (500_000, 4_500_000), 1.0, 1.0),
        ("EPSG:2263", (300_000, 60_000), US_FOOT, 1.0),
        ("EPSG:3857", (0, 8_399_738), 1.0, 0.5),  # at 60° north
        (None, (0, 0), 1.0, 1.0),
    ],
)
def test_the_scale_bar_and_the_scale_arrow_are_true_on_paper(project, crs, origin, unit, ground):
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    layout, _ = sheet(run("deformationanalysis", **site(crs, origin, unit))["OUTPUT"])
    view, bar = layout.itemById("Map"), layout.itemById("Scale bar")

    def on_paper(x, y):
        place = view.mapToItemCoords(QPointF(*QgsPointXY((origin[0] + x) / unit, (origin[1] + y) / unit)))
        return np.array([place.x() + view.x(), place.y() + view.y()])

    stated = bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit()
    assert (bar.unitLabel(), bar.unitsPerSegment() * unit * ground) == ("m", pytest.approx(stated, rel=0.005))

    # The arrow of "both" runs 24 mm to the west. Measure its orange pixels on the printed page.
    view.layers()[0].setLabelsEnabled(False)
    image = (
        QgsLayoutExporter(layout).renderPageToImage(0, dpi=127).convertToFormat(QImage.Format.Format_RGBA8888)
    )
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).astype(int)
    red, _, blue, _ = pixels.reshape(image.height(), image.width(), 4).transpose(2, 0, 1)
    x, y = on_paper(300, 300)
    orange = np.flatnonzero((red - blue > 100)[round(5 * y) - 1 : round(5 * y) + 2].any(axis=0)) / 5
    key = layout.itemById("Scale arrow").nodes().boundingRect().width()
    millimetres = float(layout.itemById("Length of the scale arrow").text().split()[0])
    orange = orange[orange > on_paper(150, 300)[0]]  # not that of "slid"
    assert x - orange.min() == pytest.approx(24 * ground * key / millimetres, abs=0.6)


def test_the_layout_is_saved_with_the_project_and_changes_nothing_of_the_users(tmp_path, project):
    result = run("deformationanalysis", **GURPINAR, OUTPUT=tmp_path / "a.gpkg", VECTORS=tmp_path / "b.gpkg")
    points, arrows = (project.addMapLayer(result.layer(name)) for name in ("OUTPUT", "VECTORS"))
    backdrop = project.addMapLayer(QgsVectorLayer(str(STORED / "plan.gpkg"), "backdrop"))
    first, second = sheet(points.id())[0], sheet(points.id(), PAPER=1)[0]
    assert (first.name(), second.name()) == ("Displacements", "Displacements 2")
    assert second.pageCollection().page(0).pageSize().width() == 420
    assert points.renderer().type() == "categorizedSymbol"
    assert first.itemById("Map").layers()[1:] == [backdrop] and arrows.isValid()
    assert not first.itemById("Map").crs().isGeographic()

    first.itemById("Title").setText("Edited")
    assert project.write(str(tmp_path / "a.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "a.qgz"))
    layout = project.layoutManager().layoutByName("Displacements")
    QgsLayoutExporter(layout).exportToPdf(str(tmp_path / "a.pdf"), QgsLayoutExporter.PdfExportSettings())
    assert layout.itemById("Title").text() == "Edited"
    assert layout.itemById("Map").layers()[0].renderer().type() == "RuleRenderer"
    assert layout.multiFrames()[0].contents()[0] == ["2396", "721.6", "242°", "29.4", "722.2"]


def test_a_new_analysis_into_the_same_file_reaches_the_sheet(tmp_path):
    layout, _ = sheet(run("deformationanalysis", **site(), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"])
    run("deformationanalysis", **site(), ALARM_LIMIT=0.04, OUTPUT=tmp_path / "a.gpkg")
    entries = [item.label() for item in layout.itemById("Map").layers()[0].renderer().legendSymbolItems()]
    assert entries[:2] == ["Horizontal movement", "Alarm – Moved down"]


def test_users_text_stays_text_on_the_sheet():
    ids = ["[% 1+1 %]" if name == "sank" else name for name in MOVES]
    points = run("deformationanalysis", **site(ids=ids))["OUTPUT"]
    layout, (page,) = sheet(points, TITLE="[% 2+2 %]", CLIENT=AWKWARD, PROJECT="Quay_" * 80, OUTPUT=MEMORY)
    assert layout.itemById("Title").currentText() == "[% 2+2 %]"
    assert f"Client: {AWKWARD}" in page and page.count("[% 1+1 %]") == 3  # the client, the map and the table
    assert "…" in page


def test_many_movers_go_on_further_pages():
    xy = np.mgrid[:10, :10].reshape(2, -1).T * 10.0
    ids = [f"G{row}x" for row in range(100)]
    epochs = {"EPOCH1": point_layer(xy, id=ids), "EPOCH2": point_layer(xy + 0.03, id=ids)}
    _, pages = sheet(run("deformationanalysis", **epochs, SIGMA=0.001, DATUM=3)["OUTPUT"], OUTPUT=MEMORY)
    assert "The whole table is on the next page." in pages[0]
    assert all(name in " ".join(pages[1:]) for name in ids)


def test_velocities_a_series_a_csv_and_a_released_file_are_taken(tmp_path):
    slope = run("estimatevelocities", INPUT=EXAMPLES / "slope/campaigns.csv", OUTPUT=tmp_path / "a.csv")
    series = run(
        "analyzeseries", INPUT=EXAMPLES / "landslide/prisms.csv", REFERENCE="R1,R2,R3,R4", ALARM_LIMIT=0.1
    )
    for points, title, first in (
        (slope["OUTPUT"], "Velocities", ["S3"]),
        (series["OUTPUT"], "Velocities", ["P3", "Alarm"]),
        (STORED / "moves.gpkg", "Displacements", ["2396", "721.6"]),
    ):
        layout, _ = sheet(points)
        assert layout.itemById("Title").text() == title and layout.itemById("Scale arrow")
        assert layout.multiFrames()[0].contents()[0][: len(first)] == first


def test_levelling_gets_the_table_alone_and_a_quiet_site_says_so():
    epochs = {f"EPOCH{number}": EXAMPLES / f"levelling/epoch{number}.csv" for number in (1, 2)}
    layout, _ = sheet(run("deformationanalysis", **epochs)["OUTPUT"])
    assert layout.itemById("Map") is None and layout.multiFrames()[0].contents()[0][:2] == [
        "B6",
        "Moved down",
    ]
    quiet = run("deformationanalysis", **{**GURPINAR, "EPOCH2": GURPINAR["EPOCH1"]})
    assert "No point moved significantly." in sheet(quiet["OUTPUT"], OUTPUT=MEMORY)[1][0]


def test_a_refusal_leaves_the_project_as_it_was(tmp_path, project):
    result = run("deformationanalysis", **GURPINAR, VECTORS=MEMORY)
    for wrong in (result["VECTORS"], GURPINAR["EPOCH1"]):
        assert "is not the result of a monitoring algorithm" in refusal("makelayout", INPUT=wrong)
    (tmp_path / "a.pdf").mkdir()
    assert "cannot be written" in refusal("makelayout", INPUT=result["OUTPUT"], OUTPUT=tmp_path / "a.pdf")
    assert (project.count(), project.layoutManager().layouts()) == (0, [])


def test_the_command_line_gives_the_pdf_with_no_project(tmp_path):
    arguments = [f"INPUT={STORED / 'moves.gpkg'}", f"OUTPUT={tmp_path / 'a.pdf'}"]
    command = [
        "bash",
        ROOT / "scripts/qgis_process.sh",
        "--json",
        "run",
        "geotls:makelayout",
        "--",
        *arguments,
    ]
    assert json.loads(subprocess.check_output(command))["results"]["LAYOUT"] == "Displacements"
    assert "721.6 mm" in pdf_pages(tmp_path / "a.pdf")[0]


@pytest.mark.parametrize("inputs", [SETTLEMENT, GURPINAR, DAM])
def test_no_label_covers_another_or_a_point_or_an_arrow(tmp_path, inputs):
    """By where QGIS itself put them on the page."""
    result = run("deformationanalysis", **inputs)
    layout, _ = sheet(result["OUTPUT"])
    view, exporter = layout.itemById("Map"), QgsLayoutExporter(layout)
    exporter.exportToImage(str(tmp_path / "sheet.png"), QgsLayoutExporter.ImageExportSettings())
    labels = exporter.labelingResults()[view.uuid()].labelsWithinRect(view.extent())
    boxes = [QgsGeometry.fromRect(label.labelRect) for label in labels]
    layer = view.layers()[0]
    to_map = QgsCoordinateTransform(layer.crs(), view.crs(), QgsProject.instance())
    scale = float(layer.customProperty("geotls/page_scale")) * view.extent().width() / view.rect().width()
    shown, shapes = set(), []
    for row in result.rows():
        start = to_map.transform(row["geometry"].asPoint())
        if view.extent().contains(start):
            length = scale * (row["movement"] in (1, 4, 5))
            tip = QgsPointXY(start.x() + length * row["de"], start.y() + length * row["dn"])
            shapes += [QgsGeometry.fromPointXY(start), QgsGeometry.fromPolylineXY([start, tip])]
            shown.add(row["id"])
    assert shown <= {label.labelText.split("\n")[0] for label in labels}
    for number, box in enumerate(boxes):
        assert not any(box.intersects(other) for other in [*boxes[:number], *shapes]), labels[
            number
        ].labelText


def test_the_sheet_names_a_lost_prism(tmp_path):
    cases = ROOT / "tests/presentation/alarms"
    epochs = {"EPOCH1": cases / "zero.csv", "EPOCH2": cases / "lost.csv", "SIGMA": 0.002}
    points = run("deformationanalysis", **epochs, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    assert "Not measured or not tested (1): P3." in sheet(points, OUTPUT=tmp_path / "a.pdf")[1][0]

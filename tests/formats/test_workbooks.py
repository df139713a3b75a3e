"""A workbook gives what the same list gives as text."""

from datetime import date
from pathlib import Path

import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from geotls.geotls_plugin import GeoTLSError, read_points
from support.point_files import GRID, IDS, ROWS, excel_members, open_document_members, zipped
from support.running import EXAMPLES, make_layer, refusal, run

SAME = {"INPUT_CRS": "EPSG:2323", "TARGET_CRS": "EPSG:2323"}


def save(folder, **sheets):
    (folder / "book.xlsx").write_bytes(zipped(excel_members(**sheets)))
    return folder / "book.xlsx"


@pytest.mark.parametrize(
    "rows",
    [
        ROWS,
        [["Dam survey"], ["Measured on", date(2021, 3, 14)], [], *ROWS],
        [ROWS[0], [None, "m", "m", "cm"], *([*row[:3], row[3] * 100] for row in ROWS[1:])],
        [*ROWS, ["Total", *GRID.sum(axis=0).tolist()]],
        [*ROWS, [], ["Ortalama", *GRID.mean(axis=0).tolist()], ["Checked by the office"]],
        [[str(cell).replace(".", ",") for cell in row] for row in ROWS],
        [ROWS[0], [ROWS[1][0], "565000,125", *ROWS[1][2:]], *ROWS[2:]],
        [[], *([None, None, *row] for row in ROWS)],
        ROWS[1:],
    ],
    ids=["plain", "title", "units", "total", "mean", "text", "some text", "margin", "no header"],
)
def test_a_sheet_as_people_lay_it_out(tmp_path, rows):
    path = save(tmp_path, Points=rows)
    points = read_points(path)
    assert (points.ids, points.coordinates.tolist()) == (IDS, GRID.tolist())
    assert all("footer" in text for text in points.warnings)
    for given in (path, QgsVectorLayer(str(path))):
        assert_allclose(
            run("convertcoordinates", INPUT=given, **SAME).array("x y z"), GRID, rtol=0, atol=1e-6
        )


def test_numbers_saved_as_text():
    result = run("importpoints", INPUT=Path(__file__).parent / "lists/text_cells.xlsx")
    assert result.array("x y").tolist() == [[565000.1, 4538000.2], [565100.1, 4538100.2]]
    assert (list(result.by_id()), result["WARNINGS"]) == (["A", "B"], "")


@pytest.mark.parametrize(("driver", "suffix"), [("XLSX", ".xlsx"), ("ODS", ".ods")])
def test_what_another_program_wrote_keeps_its_types(tmp_path, driver, suffix):
    layer = make_layer(
        id=["007", "Ş1", "3"], x=GRID[:, 0], y=GRID[:, 1], code=[4, 4, 5], day=[QDate(2021, 3, 14)] * 3
    )
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, path = driver, str(tmp_path / f"book{suffix}")
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, QgsCoordinateTransformContext(), options)
    result = run("importpoints", INPUT=path)
    assert (list(result.by_id()), result["WARNINGS"]) == (["007", "Ş1", "3"], "")
    assert result.array("x y").tolist() == GRID[:, :2].tolist()
    assert (result.rows()[2]["code"], result.rows()[2]["day"]) == (5, QDate(2021, 3, 14))


def test_an_open_document_with_its_million_empty_rows(tmp_path):
    (tmp_path / "a.ods").write_bytes(zipped(open_document_members(ROWS)))
    assert read_points(tmp_path / "a.ods").coordinates.tolist() == GRID.tolist()


def test_several_sheets(tmp_path):
    path = save(tmp_path, Cover=[["Dam survey"]], Spring=ROWS, Autumn=ROWS[:3])
    first = read_points(path)
    assert (len(first), "sheets Spring, Autumn" in first.warnings[0]) == (3, True)
    assert (len(read_points(path, sheet="Autumn")), read_points(path, sheet="Autumn").warnings) == (2, ())
    loaded = run("convertcoordinates", INPUT=QgsVectorLayer(f"{path}|layername=Autumn"), **SAME)
    assert (len(loaded.rows()), loaded["WARNINGS"]) == (2, "")
    with pytest.raises(GeoTLSError, match="The sheets are: Cover, Spring, Autumn"):
        read_points(path, sheet="Winter")


def test_campaigns_and_baselines_from_a_workbook(tmp_path):
    def cells(name):
        lines = [line.split(",") for line in (EXAMPLES / name).read_text().splitlines()]
        typed = [
            [
                cell
                if cell[0].isalpha()
                else date.fromisoformat(cell)
                if cell[4:5] == "-" == cell[7:8]
                else float(cell)
                for cell in line
            ]
            for line in lines
        ]
        return save(tmp_path, Sheet1=[["Slope survey"], *typed])

    text = run("estimatevelocities", INPUT=EXAMPLES / "slope/campaigns.csv")
    assert_allclose(
        run("estimatevelocities", INPUT=cells("slope/campaigns.csv")).array("ve vn vu"),
        text.array("ve vn vu"),
    )
    text = run("adjustnetwork", BASELINES=EXAMPLES / "baselines/campaign1.csv")
    assert run("adjustnetwork", BASELINES=cells("baselines/campaign1.csv"))["VTPV"] == pytest.approx(
        text["VTPV"]
    )


def test_a_workbook_of_excel_97(tmp_path):
    path = Path(__file__).parent / "lists/titled.xls"
    for result in (
        run("importpoints", INPUT=path),
        run("convertcoordinates", INPUT=QgsVectorLayer(str(path)), **SAME),
    ):
        assert list(result.by_id()) == ["007", "Ş1"]
        assert_allclose(result.array("x y z"), GRID[:2], rtol=0, atol=1e-6)
        assert (result.rows()[1]["code"], result.rows()[1]["date"]) == (5, QDate(2021, 3, 14))
    (tmp_path / "cut.xls").write_bytes(path.read_bytes()[:700])
    assert "damaged or cut short" in refusal("importpoints", INPUT=tmp_path / "cut.xls")


def test_text_among_true_numbers_that_reads_two_ways(tmp_path):
    with pytest.raises(GeoTLSError, match="'100,250' can be read as a decimal or with a thousands separator"):
        read_points(save(tmp_path, s=[ROWS[0], [*ROWS[1][:3], "100,250"], *ROWS[2:]]))

"""Rasters through a transformation, against where points go and against gdalwarp."""

import os
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, osr
from pyproj import Transformer
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)

from geotls import geotls_plugin as api
from geotls.geotls_plugin.formats.maps import rasters
from harness import ROOT
from support.running import EXAMPLES, MEMORY, Feedback, refusal, run

SHEET = EXAMPLES / "maps/sheet.tif"
TURN = "0.8,0.6,1000,2000"
ROWS, COLUMNS = np.mgrid[0:300, 0:400] + 0.5


def write(
    path, values, terms=(509_000, 0.5, 0, 4_413_000, 0, -0.5), crs=None, kind=gdal.GDT_Float32, options=()
):
    values = np.reshape(values, (-1, *np.shape(values)[-2:]))
    made = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], kind, list(options))
    if terms:
        made.SetGeoTransform(terms)
    if crs:
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        made.SetSpatialRef(system)
    for number, band in enumerate(values, 1):
        made.GetRasterBand(number).WriteArray(band)
    return made


def ramps(path, **options):
    """Each pixel holds its own column and row, so each one of a result says where it came from."""
    write(path, [COLUMNS, ROWS], **options)
    return path


def assert_pixels_go(path, terms, forward):
    result = gdal.Open(str(path))
    source, (x, dx, _, y, _, dy) = result.ReadAsArray().astype(float), result.GetGeoTransform()
    shown = result.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0
    assert shown.sum() == pytest.approx(ROWS.size, rel=0.03)
    rows, columns = np.nonzero(shown & (source.min(axis=0) > 1) & (source[0] < 399) & (source[1] < 299))
    assert len(rows) > 0.95 * ROWS.size
    affine = np.reshape(terms, (2, 3))
    expected = forward(affine[:, 0] + source[:, rows, columns].T @ affine[:, 1:].T)
    assert np.hypot(*((expected - [x, y]) / [dx, dy] - np.column_stack([columns, rows]) - 0.5).T).max() < 0.05


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(rasters, "_BLOCK", 128)


@pytest.mark.parametrize(
    "terms", [(509_000, 0.5, 0, 4_413_000, 0, -0.5), (10, 0.4, 0.3, 20, -0.3, 0.4), None]
)
@pytest.mark.parametrize("inverse", [False, True])
def test_plane_parameters(tmp_path, terms, inverse):
    result = run(
        "transformraster",
        INPUT=ramps(tmp_path / "a.tif", terms=terms),
        PLANE_PARAMETERS=TURN,
        INVERSE=inverse,
    )
    matrix, shift = np.array([[0.8, -0.6], [0.6, 0.8]]), np.array([1000, 2000])
    assert result.codes == []
    assert_pixels_go(
        result["OUTPUT"],
        terms or (0, 1, 0, 0, 0, -1),
        lambda xy: (xy - shift) @ matrix if inverse else xy @ matrix.T + shift,
    )


def test_a_sheet_with_control_points_only(tmp_path):
    sheet = write(tmp_path / "a.tif", [COLUMNS, ROWS], terms=None)
    sheet.SetGCPs(
        [gdal.GCP(100 + 2 * c, 900 - 2 * r, 0, c, r) for c, r in [(0, 0), (400, 0), (0, 300), (400, 300)]], ""
    )
    del sheet
    result = run("transformraster", INPUT=tmp_path / "a.tif", PLANE_PARAMETERS="1,0,5,7")
    assert_pixels_go(result["OUTPUT"], (100, 2, 0, 900, 0, -2), lambda xy: xy + np.array([5, 7]))


@pytest.mark.parametrize("interpolation", ["collocation", "spline"])
def test_a_surface_that_bends_the_sheet_by_pixels(tmp_path, interpolation):
    places = np.mgrid[-20:230:11j, -170:20:9j].reshape(2, -1).T + np.array([509_000, 4_413_000])
    waves = 1.5 * np.sin(places[:, ::-1] / 25)
    source, target = api.Points(places, crs="EPSG:2320"), api.Points(places + waves - 40, crs="EPSG:5254")
    fit = api.estimate_transformation(source, target, interpolation=interpolation)
    api.write_transformation(fit, tmp_path / "a.json")
    result = run("transformraster", INPUT=ramps(tmp_path / "a.tif"), TRANSFORMATION=tmp_path / "a.json")
    assert (result.codes, QgsRasterLayer(result["OUTPUT"]).crs().authid()) == ([], "EPSG:5254")
    assert_pixels_go(result["OUTPUT"], (509_000, 0.5, 0, 4_413_000, 0, -0.5), fit.transformation.apply)
    elsewhere = ramps(tmp_path / "b.tif", terms=(509_300, 0.5, 0, 4_413_000, 0, -0.5))
    assert run("transformraster", INPUT=elsewhere, TRANSFORMATION=tmp_path / "a.json").codes == [
        "extrapolated"
    ]
    assert "starts from" in refusal(
        "transformraster", INPUT=result["OUTPUT"], TRANSFORMATION=tmp_path / "a.json"
    )


@pytest.mark.parametrize(
    ("target", "ending", "pixel"),
    [
        ("EPSG:4326", "+step +proj=unitconvert +xy_in=rad +xy_out=deg", 300),
        (
            "+proj=tmerc +lon_0=33 +ellps=WGS84 +units=us-ft",
            "+step +proj=tmerc +lon_0=33 +ellps=WGS84 +units=us-ft",
            0.1,
        ),
    ],
)
def test_a_datum_shift_against_proj(tmp_path, target, ending, pixel):
    terms = (509_000, pixel, 0, 4_413_000, 0, -pixel)
    values = {"INPUT": ramps(tmp_path / "a.tif", terms=terms, crs="EPSG:2320"), "PARAMETERS": "-87,-98,-121"}
    peer = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=30 +x_0=500000 +ellps=intl "
        "+step +proj=cart +ellps=intl "
        f"+step +proj=helmert +x=-87 +y=-98 +z=-121 +step +inv +proj=cart +ellps=WGS84 {ending}"
    )
    result = run("transformraster", **values, TARGET_CRS=target.replace("+proj", "PROJ:+proj"), HEIGHT=2000)
    assert result.codes == []
    assert_pixels_go(
        result["OUTPUT"],
        terms,
        lambda xy: np.column_stack(peer.transform(*xy.T, np.full(len(xy), 2000.0))[:2]),
    )
    assert run("transformraster", **values, TARGET_CRS="EPSG:32636").codes == ["no_heights"]
    assert "Give the target CRS" in refusal("transformraster", **values)


def test_a_photo_is_that_of_gdalwarp(tmp_path):
    photo = 127 + 120 * np.sin([COLUMNS / 9, ROWS / 7, (COLUMNS + ROWS) / 11])
    write(tmp_path / "a.tif", photo, kind=gdal.GDT_Byte)
    ours = gdal.Open(run("transformraster", INPUT=tmp_path / "a.tif", PLANE_PARAMETERS=TURN)["OUTPUT"])
    turned = write(
        tmp_path / "b.tif",
        photo,
        (0.8 * 509e3 - 0.6 * 4413e3 + 1000, 0.4, 0.3, 0.6 * 509e3 + 0.8 * 4413e3 + 2000, 0.3, -0.4),
        kind=gdal.GDT_Byte,
    )
    theirs = write(
        tmp_path / "c.tif",
        np.zeros((3, ours.RasterYSize, ours.RasterXSize)),
        ours.GetGeoTransform(),
        kind=gdal.GDT_Byte,
    )
    gdal.Warp(theirs, turned, options="-r bilinear -wo XSCALE=1 -wo YSCALE=1")
    assert (np.abs(ours.ReadAsArray().astype(int) - theirs.ReadAsArray()) > 1).mean() < 1e-4
    assert [ours.GetRasterBand(n).GetColorInterpretation() for n in (1, 2, 3)] == [
        gdal.GCI_RedBand,
        gdal.GCI_GreenBand,
        gdal.GCI_BlueBand,
    ]


def drawn(path):
    """The blue, green, red and alpha that QGIS gives each pixel."""
    layer = QgsRasterLayer(str(path))
    block = layer.renderer().block(1, layer.extent(), layer.width(), layer.height())
    return np.frombuffer(bytes(block.data()), np.uint8).reshape(-1, 4)


@pytest.mark.parametrize(("bits", "ink"), [(8, 9), (1, 1)])
def test_a_palette_is_drawn_in_its_colours_and_no_others(tmp_path, bits, ink):
    scan = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "a.tif"), 400, 300, options=[f"NBITS={bits}"])
    table = gdal.ColorTable()
    table.SetColorEntry(0, (255, 255, 255, 255))
    table.SetColorEntry(ink, (200, 10, 30, 255))
    scan.GetRasterBand(1).SetColorTable(table)
    scan.GetRasterBand(1).WriteArray(ink * (COLUMNS % 8 < 4))
    del scan
    pixels = drawn(run("transformraster", INPUT=tmp_path / "a.tif", PLANE_PARAMETERS=TURN)["OUTPUT"])
    shown = pixels[pixels[:, 3] > 0]
    assert np.unique(shown, axis=0).tolist() == [[30, 10, 200, 255], [255, 255, 255, 255]]
    assert len(shown) == pytest.approx(ROWS.size, rel=0.005)


def test_a_palette_with_no_spare_colour_gets_corners_like_its_paper(tmp_path):
    scan = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "a.tif"), 400, 300)
    table = gdal.ColorTable()
    table.CreateColorRamp(0, (0, 0, 0, 255), 255, (255, 255, 0, 255))
    scan.GetRasterBand(1).SetColorTable(table)
    scan.GetRasterBand(1).WriteArray(np.where(COLUMNS < 256, COLUMNS - 0.5, 240))
    del scan
    pixels = drawn(run("transformraster", INPUT=tmp_path / "a.tif", PLANE_PARAMETERS=TURN)["OUTPUT"])
    assert (pixels[0].tolist(), len(np.unique(pixels, axis=0))) == ([0, 240, 240, 255], 256)


@pytest.mark.parametrize(("count", "kind"), [(5, gdal.GDT_Byte), (2, gdal.GDT_Float32)])
def test_an_alpha_band_after_any_others(tmp_path, count, kind):
    full = COLUMNS < 300
    source = write(tmp_path / "a.tif", [70 * full] * (count - 1) + [255 * full], kind=kind)
    source.GetRasterBand(count).SetColorInterpretation(gdal.GCI_AlphaBand)
    del source
    result = gdal.Open(run("transformraster", INPUT=tmp_path / "a.tif", PLANE_PARAMETERS=TURN)["OUTPUT"])
    first, *_, alpha = result.ReadAsArray()
    assert (alpha > 127).sum() == pytest.approx(full.sum(), rel=0.005)
    assert_allclose(first[alpha > 127], 70, rtol=1e-6)


@pytest.mark.parametrize("hole", ["no data", "alpha", "mask", "one colour"])
def test_a_hole_stays_a_hole(tmp_path, hole):
    full = np.hypot(COLUMNS - 200, ROWS - 150) > 100
    if hole == "no data":
        source = write(tmp_path / "a.tif", np.where(full, 70, -9999))
        source.GetRasterBand(1).SetNoDataValue(-9999)
    elif hole == "alpha":
        source = write(tmp_path / "a.tif", [70 * full] * 3 + [255 * full], kind=gdal.GDT_Byte)
    elif hole == "one colour":
        source = write(tmp_path / "a.tif", [np.where(full, 70, 255)] * 3, kind=gdal.GDT_Byte)
        source.SetMetadataItem("NODATA_VALUES", "255 255 255")
    else:
        source = write(tmp_path / "a.tif", 70 * full, kind=gdal.GDT_UInt16)
        source.CreateMaskBand(gdal.GMF_PER_DATASET)
        source.GetRasterBand(1).GetMaskBand().WriteArray(255 * full)
    source.GetRasterBand(1).SetScale(0.1)
    count, source = source.RasterCount, None
    result = gdal.Open(run("transformraster", INPUT=tmp_path / "a.tif", PLANE_PARAMETERS=TURN)["OUTPUT"])
    band = result.GetRasterBand(1)
    shown = band.GetMaskBand().ReadAsArray() > 0
    assert (result.RasterCount, band.GetScale()) == (count, 0.1)
    assert shown.sum() == pytest.approx(full.sum(), rel=0.005)
    assert_allclose(band.ReadAsArray()[shown], 70, rtol=1e-6)


def test_a_run_that_is_cancelled_or_refused_leaves_the_old_file(tmp_path):
    path, feedback = tmp_path / "out/a.tif", Feedback()
    values = {"PLANE_PARAMETERS": TURN, "OUTPUT": path}
    run("transformraster", INPUT=ramps(tmp_path / "a.tif"), **values)
    before = path.read_bytes()
    feedback.progressChanged.connect(lambda done: done > 30 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("transformraster", feedback, INPUT=SHEET, **values)
    os.truncate(tmp_path / "a.tif", 500_000)
    assert "a.tif: It cannot be read" in refusal("transformraster", INPUT=tmp_path / "a.tif", **values)
    gdal.BuildVRT(str(tmp_path / "mosaic.vrt"), [str(path)]).FlushCache()
    for source in (path, tmp_path / "mosaic.vrt"):
        assert "would replace the input" in refusal("transformraster", INPUT=source, **values)
    assert ".tif" in refusal(
        "transformraster", INPUT=SHEET, PLANE_PARAMETERS=TURN, OUTPUT=path.with_suffix(".jpg")
    )
    with pytest.raises(api.GeoTLSError, match="would replace the input"):
        rasters.transform_raster(path, api.published_transformation([1, 2, 3], "position_vector"), path)
    assert {file.name: file.read_bytes() for file in path.parent.iterdir()} == {"a.tif": before}


def test_a_transformation_of_heights_is_refused(tmp_path):
    lists = {"SOURCE": EXAMPLES / "levelling/epoch1.csv", "TARGET": EXAMPLES / "levelling/epoch2.csv"}
    shift = run("estimatetransformation", **lists, TRANSFORMATION=MEMORY)["TRANSFORMATION"]
    assert "only heights" in refusal("transformraster", INPUT=SHEET, TRANSFORMATION=shift)


def test_the_result_is_loaded_and_a_rerun_renews_it(tmp_path):
    import processing

    project, context, path = QgsProject(), QgsProcessingContext(), tmp_path / "a.tif"
    context.setProject(project)
    values = {"INPUT": str(SHEET), "OUTPUT": QgsProcessingOutputLayerDefinition(str(path), project)}
    processing.run(
        "geotls:transformraster",
        {**values, "PLANE_PARAMETERS": "1,0,0,0"},
        context=context,
        is_child_algorithm=True,
    )
    assert list(context.layersToLoadOnCompletion()) == [str(path)]
    layer = project.addMapLayer(QgsRasterLayer(str(path)))
    (tmp_path / "a.tif.ovr").write_text("of the old raster")
    run("transformraster", Feedback(), context, INPUT=SHEET, PLANE_PARAMETERS="1,0,100,0", OUTPUT=path)
    assert layer.extent().xMinimum() == pytest.approx(508_988)
    assert not (tmp_path / "a.tif.ovr").exists()
    project.clear()


def test_the_package_needs_gdal_only_on_use():
    code = (
        "import sys; sys.modules['osgeo'] = None\n"
        "from geotls_plugin.formats.maps.rasters import transform_raster\n"
        "from geotls_plugin import published_transformation\n"
        "transform_raster('a.tif', published_transformation([1, 2, 3], 'position_vector'), '/tmp/b.tif')"
    )
    done = subprocess.run([sys.executable, "-B", "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert "GeoTLSError: This needs GDAL" in done.stderr

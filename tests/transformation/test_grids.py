"""Exported grids through pyproj, GDAL and QGIS's own reprojection."""

import struct

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal
from pyproj import CRS, Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingContext,
    QgsProject,
)

from geotls.geotls_plugin import (
    GeoTLSError,
    Points,
    apply_transformation,
    estimate_transformation,
    export_grid,
    published_transformation,
    read_transformation,
)
from geotls.geotls_plugin.transformation.grid import Lattice, Shifts
from geotls.geotls_plugin.transformation.grid_sampling import sample
from support.distortion import ORIGIN, TOWN, distorted, finland, town
from support.running import MEMORY, point_layer, refusal, run, vertices

INSIDE = np.random.default_rng(0).uniform([507_000, 4_408_000], [517_000, 4_416_000], (300, 2))


def through(pipeline, coordinates):
    return np.column_stack(Transformer.from_pipeline(pipeline).transform(*coordinates.T))


def departure(transformation, pipeline, points):
    """The largest, in units of the target's CRS."""
    ours = apply_transformation(points, transformation).coordinates
    return np.linalg.norm(through(pipeline, points.coordinates) - ours, axis=1).max()


@pytest.fixture(scope="module")
def stored():
    return run("estimatetransformation", **TOWN, INTERPOLATION=2, TRANSFORMATION=MEMORY)["TRANSFORMATION"]


@pytest.mark.parametrize("name", ["town.gsb", "my town/Şehir ağı.tif"])
def test_pyproj_and_qgis_give_our_points(stored, tmp_path, name):
    import processing

    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    result = run(
        "exportgrid", context=context, TRANSFORMATION=stored, OUTPUT=tmp_path / name, USE_IN_PROJECT=True
    )
    ours, pipeline = read_transformation(stored).apply(INSIDE), result["PROJ_PIPELINE"]
    found = np.linalg.norm(through(pipeline, INSIDE) - ours, axis=1).max()
    assert 0.3 * result["MAX_ERROR"] < found < 1.05 * result["MAX_ERROR"] < 0.001
    assert result["WARNINGS"] == ""

    old, new = QgsCoordinateReferenceSystem("EPSG:2320"), QgsCoordinateReferenceSystem("EPSG:5254")
    for systems, given, expected in (((old, new), INSIDE, ours), ((new, old), ours, INSIDE)):
        moved = [QgsCoordinateTransform(*systems, project).transform(QgsPointXY(*xy)) for xy in given[:20]]
        assert_allclose([[point.x(), point.y()] for point in moved], expected[:20], rtol=0, atol=0.001)
    options = {
        "INPUT": point_layer(INSIDE, "EPSG:2320"),
        "TARGET_CRS": new,
        "OPERATION": pipeline,
        "OUTPUT": MEMORY,
    }
    layer = processing.run("native:reprojectlayer", options)["OUTPUT"]
    assert_allclose([vertices(item.geometry())[0] for item in layer.getFeatures()], ours, rtol=0, atol=0.001)


def test_converting_follows_the_projects_grid_and_a_temporary_one_is_told(stored):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    grid = run("exportgrid", context=context, TRANSFORMATION=stored, USE_IN_PROJECT=True)
    assert grid.codes == ["grid_temporary"]
    context.setTransformContext(project.transformContext())
    layer = point_layer(INSIDE[:5], "EPSG:2320")
    result = run("convertcoordinates", context=context, INPUT=layer, TARGET_CRS="EPSG:5254")
    assert_allclose(result.array("x y"), read_transformation(stored).apply(INSIDE[:5]), rtol=0, atol=0.001)


def test_the_log_says_how_to_use_the_grid(stored):
    result = run("exportgrid", TRANSFORMATION=stored)
    assert result["OUTPUT"].endswith(".tif")
    assert result["OUTPUT"] in result["PROJ_PIPELINE"]
    assert any("Project, Properties, Transformations" in note for note in result.heard.notes)
    assert not np.isfinite(through(result["PROJ_PIPELINE"], INSIDE + 30_000)).any()


@pytest.mark.parametrize(("name", "east"), [("a.gsb", -1), ("a.tif", 1)])
def test_gdal_reads_the_shifts_of_the_datums(stored, tmp_path, name, east):
    """With no pipeline of ours: the node's place and the sign of its shifts are as any reader takes them."""
    transformation = read_transformation(stored)
    export_grid(transformation, tmp_path / name, spacing=500)
    raster = gdal.Open(str(tmp_path / name))
    node = gdal.ApplyGeoTransform(raster.GetGeoTransform(), 9.5, 7.5)
    old = np.array(Transformer.from_crs(4230, 2320, always_xy=True).transform([node[0]] * 2, [node[1]] * 2)).T
    new = np.array(
        Transformer.from_crs(5254, 5252, always_xy=True).transform(*transformation.apply(old).T)
    ).T[0]
    latitude, longitude = raster.ReadAsArray()[:2, 7, 9]
    assert_allclose([east * longitude, latitude], 3600 * (new - node), rtol=0, atol=1e-5)


def test_a_coarse_spacing_is_measured_and_told(stored, tmp_path):
    fine = run("exportgrid", TRANSFORMATION=stored, OUTPUT=tmp_path / "a.gsb")
    coarse = run("exportgrid", TRANSFORMATION=stored, OUTPUT=tmp_path / "a.gsb", SPACING=3000)
    found = departure(read_transformation(stored), coarse["PROJ_PIPELINE"], Points(INSIDE))
    assert fine["MAX_ERROR"] < 0.001 < found < 1.1 * coarse["MAX_ERROR"]
    assert coarse.codes == ["grid_coarse"]


@pytest.mark.parametrize(
    ("model", "dimension", "interpolation"),
    [
        ("similarity", 1, "collocation"),
        ("site", 1, "none"),
        ("site", 3, "spline"),
        ("similarity", 3, "collocation"),
        ("similarity", 3, "none"),
        ("affine", 2, "none"),
    ],
)
def test_heights_and_space(tmp_path, model, dimension, interpolation):
    source, target = town(1, 30, size=3, crs="EPSG:2320")
    options = {"model": model, "dimension": dimension, "interpolation": interpolation}
    transformation = estimate_transformation(
        source, target.replace(crs="EPSG:5254"), **options
    ).transformation
    grid = export_grid(transformation, tmp_path / "a.tif")
    assert departure(transformation, grid.pipeline, source) < 0.001
    assert grid.max_error < 0.001
    assert (grid.horizontal, grid.vertical) == (dimension > 1, dimension != 2)
    assert bool(grid.warnings) == ((dimension, interpolation) == (3, "none"))  # its heights are not known


def test_what_a_grid_cannot_hold_is_told(tmp_path):
    source, target = town(2, 20, size=3, crs="EPSG:2320")
    hills = np.outer(np.random.default_rng(3).uniform(0, 1500, 20), [0, 0, 1])
    to_turef = Transformer.from_crs(CRS(2320).to_3d(), CRS(5254).to_3d(), always_xy=True)
    source = source.replace(coordinates=source.coordinates + hills)
    target = Points(np.column_stack(to_turef.transform(*source.coordinates.T)), crs="EPSG:5254")
    transformation = estimate_transformation(source, target, interpolation="spline").transformation
    grid = export_grid(transformation, tmp_path / "a.gsb")
    assert grid.findings == ["ntv2_heights", "grid_at_one_height"]
    errors = through(grid.pipeline, source.coordinates)[:, :2] - target.coordinates[:, :2]
    assert grid.max_error == pytest.approx(np.linalg.norm(errors, axis=1).max(), rel=0.02)


@pytest.mark.parametrize(
    ("source_crs", "target_crs", "centre", "dimension", "name"),
    [
        ("EPSG:26743", "EPSG:26943", (1_450_000, 480_000), 2, "a.gsb"),  # feet, and west of Greenwich
        ("EPSG:2227+6360", "EPSG:2227+6360", (6_000_000, 2_100_000), 1, "a.tif"),  # heights in feet
        ("EPSG:2053", "EPSG:32735", (20_000, 2_880_000), 2, "a.tif"),  # west and south
        ("EPSG:5513", "EPSG:25833", (1_043_000, 743_000), 2, "a.gsb"),  # left-handed
        ("EPSG:27572", "EPSG:2154", (600_000, 2_425_000), 2, "a.gsb"),  # grads from Paris
        ("EPSG:3460", "EPSG:32760", (2_128_000, 4_020_000), 2, "a.gsb"),  # across 180°
        ("EPSG:3460", "EPSG:32760", (2_128_000, 4_020_000), 2, "a.tif"),
        ("+proj=tmerc +lon_0=30 +ellps=bessel +type=crs", "EPSG:5254", (0, 4_400_000), 2, "a.tif"),
    ],
)
def test_units_axes_and_meridians(tmp_path, source_crs, target_crs, centre, dimension, name):
    places = town(4, 15, size=3)[0].coordinates
    own = places - [*ORIGIN, 0] + [*centre, 0]
    images = np.column_stack(Transformer.from_crs(source_crs, target_crs, always_xy=True).transform(*own.T))
    images += (distorted(places) - places - [-36, -186, 0]) / 3
    source = Points(own, crs=source_crs)
    options = {"dimension": dimension, "interpolation": "collocation"}
    transformation = estimate_transformation(source, Points(images, crs=target_crs), **options).transformation
    grid = export_grid(transformation, tmp_path / name)
    assert grid.max_error < 0.001
    assert departure(transformation, grid.pipeline, source) < 0.001


def test_an_inverse_and_a_geocentric_target(tmp_path):
    source, target = town(5, 15, size=3, crs="EPSG:5254")
    geocentric = Transformer.from_crs(CRS(5254).to_3d(), 5250, always_xy=True).transform(
        *target.coordinates.T
    )
    target = Points(np.column_stack(geocentric), crs="EPSG:5250")
    forward = estimate_transformation(source, target, interpolation="spline").transformation
    for transformation, points, name in ((forward, source, "a.tif"), (forward.inverse(), target, "b.tif")):
        assert (
            departure(transformation, export_grid(transformation, tmp_path / name).pipeline, points) < 0.001
        )


def test_refusals(stored, tmp_path):
    def message(**options):
        return refusal("exportgrid", TRANSFORMATION=stored, **options)

    assert "must end in .gsb" in message(OUTPUT=tmp_path / "a.asc")
    assert "comma" in message(OUTPUT=tmp_path / "a,b.gsb")
    assert "is in metres" in message(OUTPUT=tmp_path / "a.gsb", SPACING=0.025)
    heights = estimate_transformation(*town(6, 9, size=3, crs="EPSG:5254"), model="site", dimension=1)
    for transformation, words in (
        (estimate_transformation(*town(6, 9)).transformation, "lacks the CRS"),
        (published_transformation([1, 2, 3], "position_vector"), "needs no grid"),
        (heights.transformation, "NTv2 holds no heights"),
    ):
        with pytest.raises(GeoTLSError, match=words):
            export_grid(transformation, tmp_path / "a.gsb")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(("part", "dimension", "name"), [("plane", 2, "a.gsb"), ("height", 1, "a.tif")])
def test_finland(public, tmp_path, part, dimension, name):
    source, target = finland(public, part)
    transformation = estimate_transformation(
        source, target, dimension=dimension, interpolation="collocation"
    ).transformation
    grid = export_grid(transformation, tmp_path / name)
    between = source.replace(coordinates=(source.coordinates + np.roll(source.coordinates, 1, axis=0)) / 2)
    assert (
        max(grid.max_error, *(departure(transformation, grid.pipeline, item) for item in (source, between)))
        < 0.001
    )


@pytest.mark.parametrize("folder", ["Job #12", "a;b"])
def test_a_path_that_proj_cannot_spell_is_told_and_kept_from_the_project(stored, tmp_path, folder):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    path = tmp_path / folder / "a.gsb"
    result = run("exportgrid", context=context, TRANSFORMATION=stored, OUTPUT=path, USE_IN_PROJECT=True)
    assert (result.codes, result["PROJ_PIPELINE"]) == (["grid_path"], "")
    assert not project.transformContext().coordinateOperations()
    assert gdal.Open(str(path)).RasterCount == 4


def test_the_limits_and_spacing_of_ntv2_give_its_nodes_exactly(stored, tmp_path):
    transformation = read_transformation(stored)
    for spacing in np.random.default_rng(0).uniform(700, 3000, 8):
        content = export_grid(transformation, tmp_path / "a.gsb", spacing=spacing).path.read_bytes()
        south, north, east, west, up, across, count = struct.unpack_from(
            "<" + "8xd" * 6 + "8xi", content, 240
        )
        rows, columns = (north - south) / up + 1, (west - east) / across + 1
        assert rows.is_integer() and columns.is_integer() and rows * columns == count


@pytest.mark.parametrize("seed", [7, 8, 9])
def test_the_millimetre_holds_between_the_probes(tmp_path, seed):
    source, target = town(seed, 40, crs="EPSG:5254")
    transformation = estimate_transformation(source, target, interpolation="spline").transformation
    grid, random = export_grid(transformation, tmp_path / "a.gsb"), np.random.default_rng(seed)
    beside = source.coordinates.repeat(200, axis=0) + random.normal(0, 60, (8000, 2))
    anywhere = random.uniform(source.coordinates.min(axis=0), source.coordinates.max(axis=0), (8000, 2))
    assert departure(transformation, grid.pipeline, Points(np.vstack([beside, anywhere]))) < 0.001
    assert grid.warnings == ()


def test_a_large_lattice_is_mostly_interpolated_and_as_good_as_computed(stored, monkeypatch):
    shifts, counts = Shifts(read_transformation(stored)), []
    lattice, at = Lattice.over(*shifts.bounds(), 20.0), shifts.at
    monkeypatch.setattr(shifts, "at", lambda places: counts.append(len(places)) or at(places))
    values = sample(shifts, lattice)
    assert values.shape == (*lattice.counts[::-1], 3)
    assert sum(counts) < lattice.size / 10
    random, near = np.random.default_rng(0), (shifts.known[:, :2] - lattice.corner) / lattice.step
    around = near.repeat(100, axis=0) + random.normal(0, 5, (100 * len(near), 2))
    corners = [[0, 0], lattice.counts - 1]
    nodes = np.vstack([around, random.uniform(0, lattice.counts - 1, (4000, 2)), corners]).astype(int)
    errors = values[nodes[:, 1], nodes[:, 0]] - at(lattice.corner + nodes * lattice.step)
    assert np.abs(errors[:, :2]).max() * 111_000 < 5e-5

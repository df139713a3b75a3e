"""Coordinate systems that are easy to get wrong, through QGIS. The right values are pyproj's or known."""

import re
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import CRS, Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingContext,
)

from geotls.geotls_plugin import estimate_transformation, read_points
from support.running import MEMORY, point_layer, refusal, run, table_of, vertices

CASES = Path(__file__).parent / "cases"
US_FOOT = 1200 / 3937
PLANT_IN_FEET = (
    'ENGCRS["Plant",EDATUM["Plant"],CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],'
    'LENGTHUNIT["foot",0.3048]]'
)


def deformation(name, crs, **options):
    epochs = {f"EPOCH{number}": CASES / f"{name}_epoch{number}.csv" for number in (1, 2)}
    options = {"EPOCH1_CRS": crs, "EPOCH2_CRS": crs, "SIGMA": 0.002, **options}
    return run("deformationanalysis", **epochs, **options)


def convert(name, source, target, **options):
    return run(
        "convertcoordinates", INPUT=CASES / f"{name}.csv", INPUT_CRS=source, TARGET_CRS=target, **options
    )


def move_of(result, name, fields="de dn du"):
    return [result.by_id()[name][field] for field in fields.split()]


def numbers(name):
    return np.loadtxt(CASES / f"{name}.csv", str, delimiter=",", skiprows=1, ndmin=2)[:, 1:].astype(float)


def gorkha(public, **options):
    days = {"EPOCH1": public / "gorkha/gorkha_2015_114.csv", "EPOCH2": public / "gorkha/gorkha_2015_116.csv"}
    return run("deformationanalysis", **days, **options)


def test_the_gorkha_earthquake_with_no_settings(public):
    """The values are the differences of the stations' own daily series; a fitted datum adds millimetres."""
    result = gorkha(public)
    for name, expected in {
        "KKN4": [-442, -1843, 1271],
        "CHLM": [-220, -1399, -585],
        "SNDL": [46, -230, 32],
    }.items():
        assert_allclose(np.array(move_of(result, name)) * 1000, expected, atol=6)
        assert name in result["MOVED"].split(",")
    assert len(run("strainanalysis", INPUT=result["OUTPUT"]).rows()) > 25


@pytest.mark.parametrize(
    ("dimension", "fields", "expected"), [(2, "de dn", [-442, -1843]), (1, "du", [1271])]
)
def test_a_wide_network_in_fewer_dimensions(public, dimension, fields, expected):
    result = gorkha(public, DIMENSION=dimension, DATUM=3)
    assert_allclose(np.array(move_of(result, "KKN4", fields)) * 1000, expected, atol=1)


def test_a_plane_datum_over_a_continent_is_told(public):
    assert gorkha(public, DIMENSION=2).heard.warned("only approximates")


def test_europe_moves_north_east(public):
    years = {"EPOCH1": public / "sinex/europe_2019.snx", "EPOCH2": public / "sinex/europe_2024.snx"}
    result = run("deformationanalysis", **years, DATUM=3)
    assert_allclose(np.array(move_of(result, "BRST")) * 1000, [90.9, 89.0, 2.0], atol=0.06)


def test_a_unit_in_the_header_and_in_the_crs_is_applied_once():
    assert convert("feet_header", "EPSG:2927", "EPSG:2856").rows()[0]["x"] == pytest.approx(
        335280.670, abs=1e-3
    )


@pytest.mark.parametrize("dimension", [0, 1])
@pytest.mark.parametrize("crs", ["EPSG:8718", PLANT_IN_FEET])
def test_heights_in_feet(crs, dimension):
    result = deformation("feet", crs, DIMENSION=dimension)
    assert result["MOVED"] == "F"
    assert move_of(result, "F", "du") == pytest.approx([-0.03048], abs=1e-6)
    assert not result["WARNINGS"]


def test_the_undulation_is_metres_beside_heights_in_feet():
    result = convert("feet_epoch1", "EPSG:8718", "EPSG:6319", UNDULATION=-35)
    assert result.rows()[0]["z"] == pytest.approx(1000 * US_FOOT - 35, abs=1e-4)


def test_a_survey_with_no_crs_beside_one_in_feet():
    result = deformation("feet", "EPSG:8718", EPOCH2_CRS=None, DATUM=3)
    assert move_of(result, "F") == pytest.approx([0, 0, -0.03048], abs=1e-6)
    assert deformation("feet", "EPSG:8718", EPOCH1_CRS=None).heard.warned("Set its CRS")


@pytest.mark.parametrize("target", [4326, 4978])
def test_published_parameters_act_on_greenwich_axes(target):
    result = run(
        "applytransformation",
        INPUT=CASES / "paris.csv",
        INPUT_CRS="EPSG:27572",
        PARAMETERS="-168,-60,320,0,0,0,0",
        TARGET_CRS=f"EPSG:{target}",
    )
    to_ntf = Transformer.from_crs(CRS(27572).to_3d(), CRS(4275).to_3d(), always_xy=True)
    onwards = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=clrk80ign +step +proj=helmert +x=-168 +y=-60 +z=320"
        + (" +step +inv +proj=cart +ellps=WGS84" if target == 4326 else "")
    )
    expected = np.column_stack(onwards.transform(*to_ntf.transform(*numbers("paris").T)))
    assert_allclose(result.array("x y"), expected[:, :2], rtol=2e-9)
    assert_allclose(result.array("z"), expected[:, 2:], atol=1e-3)
    assert vertices(result.rows()[0]["geometry"])[0, 0] == pytest.approx(2.3379, abs=1e-4)


def test_an_area_of_use_counts_from_greenwich():
    result = convert("oslo", "EPSG:27393", "EPSG:4326")
    assert_allclose(result.array("x y")[0], [10.7, 60.0], atol=1e-6)
    assert not result["WARNINGS"]


@pytest.mark.parametrize("second", ["EPSG:2053", None])
def test_axes_that_point_west_and_south(second):
    result = deformation("lo29", "EPSG:2053", EPOCH2_CRS=second, DATUM=3, VECTORS=MEMORY, EXAGGERATION=1000)
    assert move_of(result, "F", "de dn dx dy") == pytest.approx([0.03, 0.04, -0.03, -0.04], abs=1e-6)
    start, end = vertices(result.by_id("VECTORS")["F"]["geometry"])[:, :2]
    assert_allclose(end - start, [-30, -40], atol=1e-3)
    assert not result["WARNINGS"]


def test_web_mercator_is_left_for_the_ground():
    result = deformation("mercator", "EPSG:3857", VECTORS=MEMORY, EXAGGERATION=1000)
    assert move_of(result, "F", "de dn") == pytest.approx([0.03, 0.04], abs=2e-5)
    assert result.heard.warned("metres on the ground")
    start, end = vertices(result.by_id("VECTORS")["F"]["geometry"])[:, :2]
    assert_allclose(
        end - start, 1000 * (numbers("mercator_epoch2") - numbers("mercator_epoch1"))[5], rtol=1e-3
    )


def adjusted_on(crs):
    stations = {"STATIONS": CASES / "egm96_point.csv", "STATIONS_CRS": crs, "FIXED": "A"}
    return run("adjustnetwork", BASELINES=CASES / "egm96_baselines.csv", **stations)


def test_control_above_a_geoid():
    expected = Transformer.from_crs(9707, 4978, always_xy=True).transform(9, 50, 100)
    on_ellipsoid = Transformer.from_crs(4979, 4978, always_xy=True).transform(9, 50, 100)
    assert np.linalg.norm(np.subtract(expected, on_ellipsoid)) > 40
    result = adjusted_on("EPSG:9707")
    assert_allclose(move_of(result, "A", "x y z"), expected, rtol=0, atol=1e-3)
    assert not result["WARNINGS"]


def test_control_above_a_geoid_that_proj_lacks():
    assert adjusted_on("EPSG:4326+5703").heard.warned("no geoid")


def test_a_conversion_that_lacks_a_geoid_names_it():
    message = refusal(
        "convertcoordinates",
        INPUT=CASES / "egm96_point.csv",
        INPUT_CRS="EPSG:4326+5703",
        TARGET_CRS="EPSG:4979",
    )
    assert "no geoid" in message


def test_points_with_no_heights_need_no_geoid():
    result = convert("sydney", "EPSG:4326+5703", "EPSG:32756")
    assert_allclose(
        result.array("x y")[0], Transformer.from_crs(4326, 32756).transform(-33.5, 151), atol=1e-6
    )


def test_surveys_with_different_vertical_datums():
    above_geoid = np.column_stack([numbers("fiji") * [0.05, -3], np.arange(6.0)])
    above_ellipsoid = Transformer.from_crs(9707, 4979, always_xy=True).transform(*above_geoid.T)
    result = run(
        "deformationanalysis",
        EPOCH1=point_layer(above_geoid, "EPSG:9707"),
        EPOCH2=point_layer(np.column_stack(above_ellipsoid), "EPSG:4979"),
        SIGMA=0.002,
        DATUM=3,
    )
    assert_allclose(result.array("de dn du"), 0, atol=1e-5)


@pytest.mark.parametrize("target", ["EPSG:4937", "EPSG:4936"])
def test_a_horizontal_grid_does_not_leave_the_heights(target):
    result = convert("dhdn_point", "EPSG:31468", target)
    longitude, latitude, height = vertices(result.rows()[0]["geometry"])[0]
    by_grid = Transformer.from_crs(31468, 4258, always_xy=True).transform(4400000, 5670000)
    assert_allclose([longitude, latitude], by_grid, rtol=0, atol=1e-9)
    assert height == pytest.approx(296, abs=1)
    assert result.heard.warned("heights were changed by another")


def test_heights_of_no_stated_kind_pass_a_horizontal_grid_and_are_told():
    result = convert("dhdn_point", "EPSG:31468", "EPSG:25832")
    assert result.rows()[0]["z"] == 250
    assert result.heard.warned("leaves the heights")
    assert convert("dhdn_point", "EPSG:31468", "EPSG:25832", UNDULATION=0).rows()[0]["z"] == pytest.approx(
        296, abs=1
    )


def test_an_undulation_changes_nothing_on_one_vertical_datum():
    result = convert("feet_epoch1", "EPSG:8718", "EPSG:26911+5703", UNDULATION=-35)
    assert result.rows()[0]["z"] == pytest.approx(1000 * US_FOOT)


def test_heights_above_sea_level_pass_a_horizontal_grid():
    result = convert("dhdn_point", "EPSG:31468+5783", "EPSG:25832+5783")
    assert result.rows()[0]["z"] == pytest.approx(250, abs=1e-9)
    assert not result["WARNINGS"]


def test_a_geoid_refers_to_the_ellipsoid_of_its_crs():
    result = convert("ed50_point", "EPSG:2323", "EPSG:4979", GEOID=CASES / "geoid_wgs84.asc")
    assert result.rows()[0]["z"] == pytest.approx(125, abs=1e-3)
    assert result.heard.warned("35.46 m")


@pytest.mark.parametrize("fitted_height", [125.0, 125 - 35.46])
def test_a_geoid_beside_an_own_transformation(fitted_height):
    """The transformation may have been estimated from H + N, or from true heights on the old ellipsoid."""
    places = numbers("ed50_point")[:, :2] + [[0, 0], [900, 0], [0, 900], [800, 700]]
    there = np.column_stack(Transformer.from_crs(2323, 4326, always_xy=True).transform(*places.T))
    path = run(
        "estimatetransformation",
        SOURCE=point_layer(np.column_stack([places, np.full(4, fitted_height)]), "EPSG:2323"),
        TARGET=point_layer(np.column_stack([there, np.full(4, 125.2)]), "EPSG:4979"),
        TRANSFORMATION=MEMORY,
    )["TRANSFORMATION"]
    result = convert(
        "ed50_point", "EPSG:2323", "EPSG:4979", GEOID=CASES / "geoid_wgs84.asc", TRANSFORMATION=path
    )
    assert result.rows()[0]["z"] == pytest.approx(125.2, abs=0.01)


def test_a_global_geoid_has_no_seam():
    result = convert("seam_point", "EPSG:4326", "EPSG:4979", GEOID=CASES / "geoid_global.asc")
    assert result.rows()[0]["z"] == pytest.approx(14)
    assert not result["WARNINGS"]


@pytest.mark.parametrize(("cell", "width"), [(-9999, 1), (850, 1), (-88.8888, 0.02)])
def test_a_cell_that_no_geoid_can_have(tmp_path, cell, width):
    header = f"ncols 2\nnrows 2\nxllcorner {9 - width}\nyllcorner {50 - width}\ncellsize {width}\n"
    (tmp_path / "n.asc").write_text(f"{header}48.0 48.1\n48.0 {cell}\n")
    (tmp_path / "n.prj").write_text((CASES / "geoid_wgs84.prj").read_text())
    options = {"INPUT": CASES / "egm96_point.csv", "INPUT_CRS": "EPSG:4326", "TARGET_CRS": "EPSG:4979"}
    assert "no geoid can have" in refusal("convertcoordinates", **options, GEOID=tmp_path / "n.asc")


def test_an_undulation_in_centimetres():
    assert convert("egm96_point", "EPSG:4326", "EPSG:4979", UNDULATION=4800).heard.warned("N in metres")


def test_an_assigned_crs_wins_over_the_field():
    layer = run("importpoints", INPUT=CASES / "ed50_point.csv", INPUT_CRS="EPSG:5257").layer()
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:2323"))
    result = run("convertcoordinates", INPUT=layer, TARGET_CRS="EPSG:4326")
    assert_allclose(result.array("x y")[0], [39.772058538, 40.972600224], rtol=0, atol=1e-8)


def test_a_crs_whose_own_x_is_north():
    assert "north" in convert("poland", "EPSG:2180", "EPSG:4326")["WARNINGS"]


def with_operation(source, target, pipeline):
    operations, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    operations.addCoordinateOperation(*map(QgsCoordinateReferenceSystem, (source, target)), pipeline)
    context.setTransformContext(operations)
    return context


@pytest.mark.parametrize("backwards", [False, True])
def test_the_projects_operation_is_used(backwards):
    ends = ["EPSG:4326", "EPSG:7844"]
    offered = QgsDatumTransform.operations(*map(QgsCoordinateReferenceSystem, ends))
    pipeline = next(item.proj for item in offered if item.isAvailable and "helmert" in item.proj)
    expected = Transformer.from_pipeline(pipeline).transform(
        151, -33.5, direction="INVERSE" if backwards else "FORWARD"
    )
    assert abs(expected[1] + 33.5) > 1e-5
    result = convert("sydney", *(ends[::-1] if backwards else ends), context=with_operation(*ends, pipeline))
    assert_allclose(result.array("x y")[0], expected, rtol=0, atol=1e-9)
    assert "GDA2020" in result["OPERATION"]
    assert result["ACCURACY"] > 0


def test_the_projects_operation_changes_heights_and_meets_the_geoid():
    ends = "EPSG:2323", "EPSG:4326"
    pipeline = (
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=39 +x_0=500000 +ellps=intl +step +proj=push +v_3 "
        "+step +proj=cart +ellps=intl +step +proj=helmert +x=-87 +y=-98 +z=-121 +step +inv +proj=cart "
        "+ellps=WGS84 +step +proj=pop +v_3 +step +proj=unitconvert +xy_in=rad +xy_out=deg"
    )
    in_space = re.sub(r"\+step \+proj=(push|pop) \+v_3", "", pipeline)
    expected = Transformer.from_pipeline(in_space).transform(*numbers("ed50_point")[0])
    assert abs(expected[2] - 135.46) > 0.5  # so it is not the height that PROJ would choose
    result = convert("ed50_point", *ends, context=with_operation(*ends, pipeline))
    assert_allclose(result.array("x y z")[0], expected, rtol=1e-10)
    result = convert(
        "ed50_point", *ends, context=with_operation(*ends, pipeline), GEOID=CASES / "geoid_wgs84.asc"
    )
    assert result.rows()[0]["z"] == pytest.approx(125, abs=1e-3)


def test_a_pipeline_of_the_users_own():
    ends = "EPSG:4326", "EPSG:7844"
    result = convert("sydney", *ends, context=with_operation(*ends, "+proj=affine +xoff=0.001"))
    assert_allclose(result.array("x y")[0], [151.001, -33.5], rtol=0, atol=1e-12)
    assert result["ACCURACY"] == -1
    options = {"INPUT": CASES / "sydney.csv", "INPUT_CRS": ends[0], "TARGET_CRS": ends[1]}
    broken = with_operation(*ends, "+proj=hgridshift +grids=absent.gsb")
    assert "Install its grid" in refusal("convertcoordinates", **options, context=broken)


def test_a_derived_site_grid(tmp_path):
    site_grid = (CASES / "site_grid.wkt").read_text()
    there = convert("site_point", site_grid, "EPSG:25832")
    assert_allclose(there.array("x y")[0], [500_000, 5_500_000], rtol=0, atol=1e-6)
    back = run(
        "convertcoordinates", INPUT=there["OUTPUT"], TARGET_CRS=site_grid, OUTPUT=tmp_path / "site.gpkg"
    )
    assert_allclose(back.array("x y")[0], [1000, 2000], rtol=0, atol=1e-6)
    again = run("convertcoordinates", INPUT=back["OUTPUT"], TARGET_CRS="EPSG:25832")
    assert_allclose(again.array("x y")[0], [500_000, 5_500_000], rtol=0, atol=1e-6)


def test_shapes_cross_the_antimeridian():
    fiji = {"STATIONS": CASES / "fiji.csv", "STATIONS_CRS": "EPSG:4326"}
    layer = point_layer(numbers("fiji"), "EPSG:4326")
    moves = run(
        "deformationanalysis", EPOCH1=layer, EPOCH2=point_layer(numbers("fiji"), "EPSG:4326"), SIGMA=0.002
    )
    for result in (run("optimizebaselines", **fiji), run("strainanalysis", INPUT=moves["OUTPUT"])):
        widths = [row["geometry"].boundingBox().width() for row in result.rows()]
        assert 0.003 < max(widths) < 0.005


def test_a_conversion_across_the_antimeridian():
    result = convert("fiji", "EPSG:4326", "EPSG:3460")
    expected = Transformer.from_crs(4326, 3460, always_xy=True).transform(*numbers("fiji").T)
    assert_allclose(result.array("x y"), np.column_stack(expected), rtol=0, atol=1e-3)


def test_a_drawing_with_points_and_lines(tmp_path):
    places = np.array([[0.0, 0], [10, 0], [0, 10]])
    path = run(
        "estimatetransformation",
        SOURCE=table_of(places),
        TARGET=table_of(places + 100),
        TRANSFORMATION=MEMORY,
    )["TRANSFORMATION"]
    drawing = {"INPUT": CASES / "drawing.dxf", "TRANSFORMATION": path}
    assert "GeoPackage" in refusal("applytransformation", **drawing)
    result = run("applytransformation", **drawing, OUTPUT=tmp_path / "moved.gpkg")
    assert result.heard.warned("mixes points")
    point, line = (vertices(row["geometry"]) for row in result.rows())
    assert_allclose(point, [[101, 102, 3]])
    assert_allclose(line, [[100, 100, 5], [110, 100, 6]])


def test_velocities_bring_two_frames_to_one_epoch(public):
    frames = {"SOURCE": public / "sinex/slrf2014.snx", "TARGET": public / "sinex/slrf2008.snx"}
    result = run("estimatetransformation", **frames)
    shift = np.array(re.findall(r"\+[xyz]=(\S+)", result["PROJ_PIPELINE"]), dtype=float)
    # Weights that include the velocities' errors move the shift by 0.2 mm.
    assert_allclose(1000 * shift, [-0.9, 2.5, -1.5], atol=0.25)
    source, target = (read_points(path).replace(motion_covariance=None) for path in frames.values())
    assert_allclose(1000 * estimate_transformation(source, target).translation, [-0.9, 2.5, -1.5], atol=0.05)


def test_epochs_that_differ_with_no_velocities(public):
    years = {"SOURCE": public / "sinex/europe_2019.snx", "TARGET": public / "sinex/europe_2024.snx"}
    assert run("estimatetransformation", **years).heard.warned("no velocities")

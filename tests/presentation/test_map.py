"""What the map says, read from the styles that are stored with the files."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsLayerTreeLayer, QgsSymbolLegendNode, QgsVectorLayer

from geotls.geotls_plugin.coordinates.drawing import ellipse_axes, movement_scale
from support.presenting import AWKWARD, DRAWN, MOVES, SETTLEMENT, labels_of, legend_of, rendered, site
from support.running import MEMORY, SIX_POINTS, point_layer, run, vertices


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_horizontal_and_vertical_movement_are_drawn_and_labelled_apart(tmp_path, suffix):
    files = {name: tmp_path / f"{name}.{suffix}" for name in ("OUTPUT", "VECTORS")}
    result = run("deformationanalysis", **site(), **files)
    points, arrows = result.layer(), result.layer("VECTORS")
    drawn = {name: entry for name, (entry,) in legend_of(points).items()}
    assert {name: drawn[name][0] for name in ("R1", "still", "sank", "rose", "slid", "both")} == {
        "R1": "Stable reference point",
        "still": "No significant movement",
        "sank": "Moved down",
        "rose": "Moved up",
        "slid": "Moved horizontally",
        "both": "Moved down",
    }
    # Without any colour, each class still has a shape of its own.
    shapes = {label: (symbol[0].shape(), symbol[0].angle()) for label, symbol in drawn.values()}
    assert len(set(shapes.values())) == len(shapes) == 5
    labels = labels_of(points)
    assert [labels[name] for name in ("sank", "rose", "slid")] == [
        "sank\n↓ 45.0 mm",
        "rose\n↑ 20.0 mm",
        "slid",
    ]
    lengths = {name: text for name, text in labels_of(arrows).items() if text}
    assert lengths == {"slid": "15.0 mm", "both": "24.0 mm"}


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("dimension", [0, 1])
def test_a_stored_style_draws_what_the_fresh_one_drew(tmp_path, suffix, dimension):
    files = {name: tmp_path / f"{name}.{suffix}" for name in ("OUTPUT", *DRAWN)}
    stored, fresh = (
        run("deformationanalysis", **site(), DIMENSION=dimension, **item) for item in (files, DRAWN)
    )
    for name in files:
        (pixels, labels), (wanted, wanted_labels) = (rendered([item.layer(name)]) for item in (stored, fresh))
        assert len(pixels) == pytest.approx(len(wanted), rel=0.02) and len(wanted) > 100, name
        assert sorted(labels) == sorted(wanted_labels)


def test_the_worst_settlement_is_no_arrow_and_the_ellipses_stay_apart():
    result = run("deformationanalysis", **SETTLEMENT, **DRAWN)
    assert labels_of(result.layer())["M21"] == "M21\n↓ 44.7 mm"
    assert labels_of(result.layer("VECTORS"))["M21"] is None
    rings = [row["geometry"] for row in result.rows("ELLIPSES")]
    assert not any(ring.intersects(other) for place, ring in enumerate(rings) for other in rings[:place])


def test_every_point_of_a_result_has_a_symbol_and_chance_is_called_possible():
    result = run("deformationanalysis", **SETTLEMENT)
    words = {name: label for name, ((label, _),) in legend_of(result.layer()).items()}
    possible = {name for name, label in words.items() if label == "Possibly moved"}
    assert possible == set(result["MOVED"].split(",")) - set(result["SURE"].split(",")) != set()


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:32635", 1.0), ("EPSG:2263", 1200 / 3937)])
def test_the_scale_arrow_is_enlarged_as_the_arrows_are(crs, unit):
    origin = (500_000, 4_500_000) if unit == 1 else (300_000, 60_000)
    result = run("deformationanalysis", **site(crs, origin, unit), **DRAWN)
    (key,), slid = result.rows("SCALE_ARROW"), result.by_id("VECTORS")["slid"]
    stated = float(key["label"].removesuffix(" mm"))
    assert key["geometry"].length() / stated == pytest.approx(slid["geometry"].length() / 15, rel=1e-4)
    assert vertices(key["geometry"])[:, 1].max() < result.layer().extent().yMinimum()
    assert rendered([result.layer("SCALE_ARROW")])[1] == [key["label"]]


@given(st.integers(4, 40), st.floats(0.5, 500), st.floats(1e-3, 1.0), st.floats(1e-4, 0.05))
def test_on_any_grid_arrows_and_ellipses_keep_off_the_neighbours(side, spacing, length, ellipse):
    xy = np.mgrid[:side, :side].reshape(2, -1).T * spacing
    scale = movement_scale(xy, np.full(len(xy), length), ellipse)
    assert length * scale < spacing and 2 * ellipse * scale < spacing
    assert max(length, ellipse) * scale > spacing / 8


def test_a_crowded_map_labels_its_extremes_until_it_is_zoomed_in():
    xy = np.mgrid[:20, :20].reshape(2, -1).T * 10.0
    first, ids = np.column_stack([xy, np.full(400, 50.0)]), [f"G{row}" for row in range(400)]
    sunk = 0.05 * np.exp(-((xy - 100) ** 2).sum(axis=1) / 30**2)
    epochs = {"EPOCH1": first, "EPOCH2": first - np.outer(sunk, [0, 0, 1])}
    layers = {name: point_layer(places, id=ids) for name, places in epochs.items()}
    layer = run("deformationanalysis", **layers, SIGMA=0.001, DATUM=3).layer()
    assert rendered([layer])[1] == ["G210\n↓ 50.0 mm"]
    assert len(rendered([layer], extent=type(layer.extent())(90, 90, 110, 110))[1]) > 5


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32635"])
def test_ellipses_and_arrows_keep_their_shape_in_a_geographic_project(tmp_path, crs):
    """At 60° north such a project would draw a circle twice as wide as it is high."""
    files = {name: tmp_path / f"{name}.gpkg" for name in ("ELLIPSES", "VECTORS")}
    result = run("deformationanalysis", **site(origin=(500_000, 6_650_000)), **files)
    for name, point, ratio in (("ELLIPSES", "still", 1.0), ("VECTORS", "slid", 9 / 12)):
        layer = QgsVectorLayer(result[name])
        layer.setSubsetString(f"id = '{point}'")
        layer.setLabelsEnabled(False)
        width, height = np.ptp(rendered([layer], crs)[0], axis=0)
        assert width / height == pytest.approx(ratio, rel=0.04)


def test_local_coordinates_are_not_taken_for_latitudes():
    layer = run("deformationanalysis", **site(None, (0, -40)), ELLIPSES=MEMORY).layer("ELLIPSES")
    layer.setSubsetString("id = 'still'")  # at y = 60
    width, height = np.ptp(rendered([layer], "EPSG:4326")[0], axis=0)
    assert width / height == pytest.approx(1, rel=0.04)


def test_an_ellipses_azimuth_is_counted_clockwise_from_north():
    along = np.array([np.sin(np.radians(30)), np.cos(np.radians(30))])  # east and north
    block = 1e-6 * (np.eye(2) + 15 * np.outer(along, along))
    major, minor, azimuth = ellipse_axes(block[None], 1.0)
    assert [*major, *minor, *azimuth] == pytest.approx([0.004, 0.001, 30])

    xy = [(0, 0), (100, 0), (0, 100), (100, 100)]
    precision = {
        "cxx": np.full(4, block[0, 0]),
        "cxy": np.full(4, block[0, 1]),
        "cyy": np.full(4, block[1, 1]),
    }
    epochs = {name: point_layer(xy, id=list("ABCD"), **precision) for name in ("EPOCH1", "EPOCH2")}
    ellipse = run("deformationanalysis", **epochs, DATUM=3, ELLIPSES=MEMORY).by_id("ELLIPSES")["A"]
    ring = vertices(ellipse["geometry"])
    east, north = ring[np.linalg.norm(ring, axis=1).argmax()]
    assert ellipse["azimuth"] == pytest.approx(30) == np.degrees(np.arctan2(east, north)) % 180


def test_heights_alone_get_bars_that_are_not_read_as_north():
    result = run("deformationanalysis", **site(), DIMENSION=1, **DRAWN)
    drawn = {name: entry for name, (entry,) in legend_of(result.layer("VECTORS")).items()}
    assert drawn["sank"][0].startswith("Moved down (×") and drawn["rose"][0].startswith("Moved up (×")
    assert drawn["sank"][1][0].subSymbol().symbolLayerCount() == 1  # a line, and no head


def test_an_id_stays_text_on_the_map():
    ids = [AWKWARD if name == "sank" else name for name in MOVES]
    layer = run("deformationanalysis", **site(ids=ids)).layer()
    assert f"{AWKWARD}\n↓ 45.0 mm" in rendered([layer])[1]
    assert not layer.labeling().settings().format().allowHtmlFormatting()


@pytest.mark.parametrize(
    ("crs", "origin"),
    [
        ("EPSG:32633", (500_000, 5_500_000)),
        ("EPSG:2053", (0, 2_900_000)),
        ("EPSG:5513", (1_050_000, 740_000)),
    ],
)
def test_a_residual_points_the_way_of_the_grids_own_axes_and_its_legend_is_narrow(crs, origin):
    source = np.array([[0.0, 0], [100, 0], [100, 100], [0, 100], [50, 50]]) + origin
    target = source + np.outer([0, 0, 0, 0, 1], [0.03, 0.01])
    source, target = (point_layer(xy, crs, id=list("ABCDE")) for xy in (source, target))
    result = run("estimatetransformation", SOURCE=source, TARGET=target, RESIDUALS=MEMORY)
    residuals, row = result.layer("RESIDUALS"), result.rows("RESIDUALS")[-1]
    residuals.setSubsetString("id = 'E'")
    residuals.setLabelsEnabled(False)
    offsets = rendered([residuals], extent=row["geometry"].buffer(10, 4).boundingBox())[0] - 399.5
    right, down = offsets[np.linalg.norm(offsets, axis=1).argmax()]
    assert np.arctan2(right, -down) == pytest.approx(np.arctan2(3, 1), abs=0.1)
    node = QgsLayerTreeLayer(residuals)
    for item in residuals.renderer().legendSymbolItems():
        assert QgsSymbolLegendNode(node, item).minimumIconSize().width() < 50


def test_residuals_get_arrows_and_each_id_is_labelled_once(tmp_path):
    result = run(
        "estimatetransformation",
        **SIX_POINTS,
        TARGET_COORDS=["x", "y"],
        RESIDUALS=tmp_path / "residuals.gpkg",
    )
    points, residuals = result.layer(), result.layer("RESIDUALS")
    labels = Counter(rendered([points, residuals])[1])
    assert [labels[name] for name in result.by_id()] == [1] * 6

    # The longest residual alone: what is drawn reaches out from its point along (ve, vn).
    row = max(result.rows("RESIDUALS"), key=lambda row: np.hypot(row["ve"], row["vn"]))
    residuals.setSubsetString(f"id = '{row['id']}'")
    residuals.setLabelsEnabled(False)
    offsets = rendered([residuals], extent=row["geometry"].buffer(10, 4).boundingBox())[0] - 399.5
    right, down = offsets[np.linalg.norm(offsets, axis=1).argmax()]
    assert np.hypot(right, down) > 30
    assert np.arctan2(right, -down) == pytest.approx(np.arctan2(row["ve"], row["vn"]), abs=0.1)

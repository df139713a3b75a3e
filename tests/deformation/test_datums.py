"""The datum's parameters, the two levelled datums, and the warnings of a datum that is in doubt."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pyproj import Transformer
from scipy import stats
from scipy.linalg import block_diag
from scipy.spatial.transform import Rotation

from geotls.geotls_plugin import GeoTLSError, Points, analyze_deformation
from geotls.geotls_plugin.stability.datum_parameters import TILTS
from support import dense
from support.running import GURPINAR, MEMORY, published, read_example, run

FAULTS = Path(__file__).with_name("faults")
FOUR = "R1,R2,R3,R4"


def pair(first, second, **options):
    return run("deformationanalysis", EPOCH1=FAULTS / first, EPOCH2=FAULTS / second, **options)


def enu_axes(longitude, latitude):
    east, north = np.radians([longitude, latitude])
    return np.array(
        [
            [-np.sin(east), np.cos(east), 0],
            [-np.sin(north) * np.cos(east), -np.sin(north) * np.sin(east), np.cos(north)],
            [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)],
        ]
    )


def site(seed, count=10):
    random = np.random.default_rng(seed)
    return random, random.uniform(0, 1, (count, 3)) * [1000, 1000, 30]


@given(st.integers(0, 10**6), st.booleans(), st.sampled_from(["wtls", "tls"]))
def test_the_levelled_datums_against_the_dense_s_transformation(seed, scaled, method):
    random, places = site(seed, 9)
    blocks = dense.random_blocks(random, 9, 3)
    first, second = (places + dense.draw(random, blocks, 3) for _ in range(2))
    x, y, _ = (places - places.mean(axis=0)).T / 1000
    columns = [np.tile(axis, 9) for axis in np.eye(3)] + [np.column_stack([-y, x, 0 * x]).ravel()]
    basis = np.array(columns + [np.column_stack([x, y, 0 * x]).ravel()] * scaled).T
    total, chosen = 2 * block_diag(*blocks), dense.selector(9, 3, range(6))
    weights = chosen @ np.linalg.inv(total) @ chosen if method == "wtls" else chosen
    change = np.eye(27) - basis @ np.linalg.solve(basis.T @ weights @ basis, basis.T @ weights)

    turn = Rotation.from_euler("z", random.uniform(-3, 3)).as_matrix() * (
        [1.0004, 1.0004, 1] if scaled else 1
    )
    result = analyze_deformation(
        Points(first, covariance=blocks),
        Points(second @ turn.T + [500, -200, 40], covariance=turn @ blocks @ turn.T),
        reference="1,2,3,4,5,6",
        datum="levelled_scaled" if scaled else "levelled",
        method=method,
        search="trust",
    )
    assert_allclose(result.vectors.ravel(), change @ (second - first).ravel(), rtol=0, atol=2e-6)
    assert_allclose(result.local_sigmas.ravel() ** 2, np.diag(change @ total @ change.T), rtol=2e-3)
    assert result.datum_tilt == 0


@pytest.mark.parametrize("forms", ["geocentric geocentric", "geographic geographic", "geocentric local"])
@pytest.mark.parametrize("datum", ["levelled", "levelled_scaled"])
def test_on_the_globe_the_vertical_is_the_plumb_line(forms, datum):
    _, places = site(1)
    places -= places[:4].mean(axis=0)
    moved = places @ Rotation.from_euler("z", 1e-4).as_matrix().T + [0.3, -0.2, 0.1]
    moved[0, 2] -= 0.05
    origin = np.array(Transformer.from_crs(4979, 4978, always_xy=True).transform(29, 41, 100))

    def given_as(form, local):
        geocentric = origin + local @ enu_axes(29, 41)
        if form == "geographic":
            degrees = Transformer.from_crs(4978, 4979, always_xy=True).transform(*geocentric.T)
            return Points(np.array(degrees).T, crs="EPSG:4979")
        return Points(geocentric if form == "geocentric" else local)

    surveys = map(given_as, forms.split(), (places, moved))
    result = analyze_deformation(*surveys, reference="1,2,3,4", datum=datum, sigma=0.002, sigma_up=0.004)
    assert result.moved == ["1"]
    assert_allclose(result.local[0], [0, 0, -0.05], atol=1e-4)
    assert_allclose(result.precision.sigmas, [0.002, 0.004], rtol=1e-3)


def test_points_on_one_plumb_line_do_not_fix_the_turn():
    shaft = Points([[0, 0, 0], [0, 0, 10], [0, 0, 20]])
    with pytest.raises(GeoTLSError, match="one above the other"):
        analyze_deformation(shaft, shaft, sigma=0.001, datum="levelled")


def test_the_report_has_the_published_parameters():
    """Printed for epoch 1 onto 2 with the axes turned, which is 2 onto 1 with the points turned."""
    printed, result = published("gurpinar")["printed"], run("deformationanalysis", **GURPINAR, REPORT=MEMORY)
    text = result.text()
    for axis, radians in zip("XYZ", printed["rotation"]):
        seconds = float(text.split(f"Rotation about {axis} (″)")[1].split()[0])
        assert seconds == pytest.approx(np.degrees(radians) * 3600, abs=2e-3)
    assert result["DATUM_SCALE"] == pytest.approx((1 - printed["scale"]) * 1e6, abs=0.01)
    assert result["DATUM_TILT"] == pytest.approx(np.linalg.norm(printed["rotation"]) * 1e6, abs=0.1)
    (ids, first), (_, second) = (read_example(f"gurpinar/epoch{number}.csv") for number in (1, 2))
    shifts = (first - second)[np.isin(ids, GURPINAR["REFERENCE"].split(","))].mean(axis=0)
    for axis, shift in zip("XYZ", shifts):
        assert f"Shift, {axis} (m) {shift:.4f} {0.005 * np.sqrt(2 / 5):.4f}" in text
    s0 = 0.005 * np.sqrt(2 * published("gurpinar")["computed"]["global_t"])
    assert f"s₀ of a displacement's coordinate (m) {s0:.4f}" in text


def test_the_test_of_the_tilt_is_the_rise_in_omega():
    random, places = site(2)
    surveys = [Points(random.normal(places, 0.002), sigmas=0.002) for _ in range(2)]
    rigid, levelled = (
        analyze_deformation(*surveys, datum=name, search="trust") for name in ("rigid", "levelled")
    )
    rise = levelled.global_t * 26 - rigid.global_t * 24
    assert rigid.change.p_value(TILTS, np.inf) == pytest.approx(stats.chi2.sf(rise, 2), rel=1e-3)


def test_a_large_turn_with_a_small_tilt_comes_apart():
    random, places = site(3)
    onto_first = Rotation.from_rotvec([3e-5, -4e-5, 0]) * Rotation.from_euler("z", 2.0)
    second = onto_first.inv().apply(places) / 1.00002 + 100
    change = analyze_deformation(Points(places), Points(second), sigma=0.002).change
    assert_allclose(change.values[3:], [3e-5, -4e-5, 2.0, 2e-5], rtol=0, atol=1e-10)
    assert_allclose(change.values[:3], (places - second).mean(axis=0), rtol=0, atol=1e-7)


def test_axes_that_were_chosen_otherwise_are_no_tilt():
    random, places = site(4)
    second = random.normal(places, 0.002) @ dense.rotation(random, 3).T
    assert not analyze_deformation(Points(random.normal(places, 0.002)), Points(second), sigma=0.002).warnings


def test_one_of_four_references_sinks():
    options = {"REFERENCE": FOUR, "SIGMA": 0.003}
    doubtful = pair("four_1.csv", "four_2.csv", **options)
    assert all(words in doubtful["WARNINGS"] for words in ("cannot say which", "R1", "(DATUM) to 4"))
    levelled = pair("four_1.csv", "four_2.csv", DATUM=4, **options)
    assert (levelled["MOVED"], levelled.codes) == ("R1", ["reference_moved"])
    assert levelled.by_id()["R1"]["du"] == pytest.approx(-0.05, abs=0.002)


def test_a_reference_of_gurpinar_is_100_mm_high():
    result = run("deformationanalysis", **{**GURPINAR, "EPOCH2": FAULTS / "gurpinar_185.csv"})
    assert "it may be 185 that moved" in result["WARNINGS"]
    assert "can hardly check 185" in result["WARNINGS"]


def test_the_whole_site_tilts():
    result = pair("tilt_1.csv", "tilt_2.csv", SIGMA=0.002)
    assert result["DATUM_TILT"] == pytest.approx(80, abs=0.01)
    assert "80.0 µrad, which is 60.0 mm" in result["WARNINGS"]


def test_the_scale_of_a_grid_does_not_stretch_the_heights():
    options = {"REFERENCE": FOUR, "SIGMA": 0.002}
    stretched = pair("grid.csv", "ground.csv", **options)
    assert stretched["DATUM_SCALE"] == pytest.approx(400, abs=0.5)
    assert all(words in stretched["WARNINGS"] for words in ("false height change", "(DATUM) to 5"))
    right = pair("grid.csv", "ground.csv", DATUM=5, **options)
    assert (right["MOVED"], right["WARNINGS"]) == ("", "")
    assert right.by_id()["P1"]["du"] == pytest.approx(0, abs=1e-5)


def test_an_expansion_is_told_in_the_plane():
    random, places = site(5)
    surveys = [Points(random.normal(places[:, :2] * scale, 0.002), sigmas=0.002) for scale in (1, 1.00005)]
    (warning,) = analyze_deformation(*surveys).warnings
    assert "took up a scale" in warning


def test_the_other_stable_sets_are_given():
    random, places = site(6, 4)
    places[:, 2] = 100
    second = random.normal(places, 1e-4) - [[0, 0, 0.2], [0, 0, 0], [0, 0, 0], [0, 0, 0]]
    result = analyze_deformation(Points(places), Points(second), sigma=0.003)
    assert ["2", "3", "4"] in [result.stable, *result.alternatives]
    assert len(result.alternatives) == 3


@pytest.mark.parametrize(("datum", "warned"), [("similarity", True), ("levelled", False)])
def test_references_nearly_on_a_line(datum, warned):
    random = np.random.default_rng(7)
    road = np.column_stack([np.arange(8) * 150.0, random.normal(0, 3, 8), random.normal(0, 1, 8)])
    places = np.vstack([road, [[500, 400, 20]]])
    surveys = [Points(random.normal(places, 0.002), sigmas=0.002) for _ in range(2)]
    result = analyze_deformation(*surveys, reference=range(1, 9), datum=datum)
    assert any("nearly on a line" in text and "At 9," in text for text in result.warnings) == warned


@pytest.mark.parametrize(("order", "names"), [([7, 9, 8], "9 ↔ 10."), ([8, 9, 7], "8 ↔ 9 ↔ 10.")])
@pytest.mark.parametrize("axes", [[2], [0, 1], [0, 1, 2]])
def test_points_that_changed_places(order, names, axes):
    random, places = site(18)
    first, second = (random.normal(places[:, axes], 0.002) for _ in range(2))
    second[7:] = second[order]
    (warning,) = analyze_deformation(Points(first), Points(second), sigma=0.002).warnings
    assert f"changed places: {names}" in warning


def test_a_row_of_points_that_slid_by_their_spacing_has_not_changed_places():
    random, places = site(9, 16)
    places[10:] = np.outer(np.arange(6), [5, 0, 0])
    second = places + np.outer(np.arange(16) >= 10, [5, 0, 0])
    surveys = [Points(random.normal(item, 0.002), sigmas=0.002) for item in (places, second)]
    assert not analyze_deformation(*surveys, reference=range(1, 11)).warnings


@pytest.mark.parametrize("search", ["largest", "stepwise"])
@pytest.mark.parametrize("full", [False, True])
def test_with_no_datum_every_point_may_move(search, full):
    places = np.array([[0.0, 0.0], [100.0, 0.0]])
    precision = {"covariance": 4e-6 * np.eye(4)} if full else {"sigmas": 0.002}
    surveys = [Points(item, **precision) for item in (places, places + np.array([[0.1, 0], [0.2, 0]]))]
    result = analyze_deformation(*surveys, datum="none", search=search)
    assert (result.moved, result.stable, result.warnings) == (["1", "2"], [], ())
    assert_allclose(result.dh, [0.1, 0.2])
    (warning,) = analyze_deformation(*surveys, datum="none", reference="1").warnings
    assert "Every reference point moved" in warning


def test_azimuths_run_clockwise_from_north():
    moves = np.array([[0, 0.1], [0.1, 0], [0, -0.1], [-0.1, 0.1], [0, 0]])
    places = np.arange(10.0).reshape(5, 2) ** 2
    result = analyze_deformation(Points(places), Points(places + moves), sigma=0.002, datum="none")
    assert_allclose(result.azimuth, [0, 90, 180, 315, np.nan])


@given(st.integers(0, 10**6), st.sampled_from([(5, 2, 2), (7, 2, 3), (10, 3, 3)]))
@settings(max_examples=12)
def test_swapped_ids_among_the_references_do_not_spoil_the_start(seed, case):
    count, swapped, size = case
    random, places = site(seed, count)
    first, second = (random.normal(places[:, :size], 0.0005) for _ in range(2))
    second[:swapped] = np.roll(second[:swapped], 1, axis=0)
    result = analyze_deformation(Points(first), Points(second @ dense.rotation(random, size).T), sigma=0.002)
    assert result.in_datum.tolist() == [row >= swapped for row in range(count)]
    assert "changed places" in result.warnings[0]


@pytest.mark.parametrize("datum", ["similarity", "levelled_scaled"])
def test_feet_against_metres_is_no_grid_scale(datum):
    random, places = site(10)
    feet, metres = (random.normal(places, 0.002) for _ in range(2))
    feet = (feet + 5000) / ([0.3048] * 3 if datum == "similarity" else [0.3048, 0.3048, 1])
    result = analyze_deformation(Points(feet), Points(metres), sigma=0.004, datum=datum)
    assert any("a scale of 3.2808" in text and "different units" in text for text in result.warnings)

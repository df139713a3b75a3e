"""The algorithms and the model in QGIS, against published networks and the examples' truth."""

import csv
import json

import numpy as np
import pytest
from pyproj import Transformer

from geotls.geotls_plugin import adjust_terrestrial, analyze_deformation
from support import sights
from support.running import EXAMPLES, MEMORY, make_layer, point_layer, refusal, run

WALL = {
    "OBSERVATIONS1": EXAMPLES / "wall/spring.gsi",
    "OBSERVATIONS2": EXAMPLES / "wall/autumn.gsi",
    "STATIONS": EXAMPLES / "wall/stations.csv",
    "REFERENCE": "P1,P2,P3,P4,P5",
}
SETTLEMENT = {
    "OBSERVATIONS1": EXAMPLES / "settlement/spring.dat",
    "OBSERVATIONS2": EXAMPLES / "settlement/autumn.dat",
    "STATIONS": EXAMPLES / "settlement/stations.csv",
    "REFERENCE": "RM1,RM2,RM3,RM4",
    "BENCHMARKS": "RM*,B*",
    "LEVELLING_MM": 0.3,
}
SURVEYS = 150
DISPLACEMENTS = "analysis:displacements"


def table(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def written(path, observations):
    columns = ("types", "from_ids", "to_ids", "values", "sigmas", "units")
    lines = [",".join(map(str, row)) for row in zip(*(getattr(observations, name) for name in columns))]
    path.write_text("\n".join(["type,from_id,to_id,value,sigma,unit", *lines]))
    return path


def from_tables(folder, **parameters):
    stations = table(folder / "stations.csv")
    named = {
        role: ",".join(row["id"] for row in stations if row["role"] == role) for role in ("fixed", "datum")
    }
    inputs = {
        "OBSERVATIONS": folder / "observations.csv",
        "STATIONS": folder / "stations.csv",
        "REDUCTION": 1,
    }
    return run(
        "adjustterrestrial",
        **{**inputs, "FIXED": named["fixed"], "DATUM_STATIONS": named["datum"], **parameters},
    )


def from_gama(folder):
    imported = run("importobservations", INPUT=folder / "network.gkf", STATIONS=MEMORY)
    roles = {name: imported[name] for name in ("STATIONS", "FIXED", "DATUM_STATIONS")}
    return run("adjustterrestrial", OBSERVATIONS=imported["OUTPUT"], REDUCTION=1, **roles)


def misses(result, answer):
    """The largest differences in the coordinates and in their sigmas, in millimetres."""
    rows, fields = result.by_id(), {"e": "x", "n": "y", "h": "z"}
    factor = result["VARIANCE_FACTOR"] ** -0.5 if answer.get("sigmas_are") == "apriori" else 1
    differences = [
        (rows[name][fields[axis]] - point[axis], factor * rows[name]["s" + fields[axis]] - point["s" + axis])
        for name, point in answer["points"].items()
        for axis in fields
        if axis in point
    ]
    return 1000 * np.abs(differences).max(axis=0)


def expected(folder):
    return json.loads((folder / "expected.json").read_text())


@pytest.mark.parametrize("adjust", [from_tables, from_gama])
def test_the_textbook_networks(public, adjust):
    folders = sorted((public / "terrestrial/krumm").glob("?D-*"))
    assert len(folders) == 24
    for folder in folders:
        result, answers = adjust(folder), expected(folder)
        assert (misses(result, answers["published"]) <= [0.1, 0.01]).all(), folder.name
        assert (result["DOF"], result["DEFECT"]) == (answers["gama"]["dof"], answers["gama"]["defect"])


def test_residuals_keep_the_inputs_order_and_name_ghilanis_blunder(public):
    folder = public / "terrestrial/krumm/2D-Ghilani21_10_DistanceAngle_fix"
    result = from_tables(folder, RESIDUALS=MEMORY)
    redundancy = result.array("redundancy", "RESIDUALS").ravel()
    assert redundancy == pytest.approx(expected(folder)["independent_check_of_csv"]["redundancy"], abs=1e-4)
    again = from_tables(folder, RESIDUALS=MEMORY, EXCLUDE=result["OUTLIERS"].replace("–", "-"))
    assert (result["OUTLIERS"], again["OUTLIERS"], again["DOF"]) == ("A–D–B angle", "", result["DOF"] - 1)
    assert [row["name"] for row in again.rows("RESIDUALS") if row["excluded"]] == ["A–D–B angle"]


@pytest.mark.parametrize("phase", ["phase_0-1TK", "phase_1-1TK"])
@pytest.mark.parametrize("adjust", [from_tables, from_gama])
def test_the_tunnel(public, phase, adjust):
    folder = public / "terrestrial/tunnel" / phase
    assert (misses(adjust(folder), expected(folder)["gama"]) < 0.001).all()


def test_hanna(public):
    folder = public / "terrestrial/hanna"
    assert (misses(from_tables(folder / "joint"), expected(folder / "joint")["published"]) < 0.15).all()
    files = {
        f"OBSERVATIONS{number}": folder / f"epoch-{name}/observations.csv"
        for number, name in enumerate("AB", 1)
    }
    result = run(
        "observationstodeformation",
        **files,
        REFERENCE="904,905,907,908,909,910,911",
        **{DISPLACEMENTS: MEMORY},
    )
    assert result["CHILD_RESULTS"]["analysis"]["GLOBAL_T"] == pytest.approx(3.58, abs=0.005)
    assert sorted(result["CHILD_RESULTS"]["analysis"]["MOVED"].split(",")) == ["102", "103", "104", "904"]


def test_the_railway_from_its_datum_points_alone(public):
    folder = public / "terrestrial/railway"
    datum = [row for row in table(folder / "stations.csv") if row["role"] == "datum"]
    stations = make_layer(
        id=[row["id"] for row in datum], **{axis: [float(row[axis]) for row in datum] for axis in "xy"}
    )
    assert len(datum) == 95
    assert (misses(from_tables(folder, STATIONS=stations), expected(folder)["gama"]) < 0.01).all()


def test_a_real_gsi_file_to_an_adjusted_network(public):
    imported = run("importobservations", INPUT=public / "field-files/gsi-total-station/network.GSI")
    folder = public / "terrestrial/gsi-network"
    means = [float(row["value"]) for row in table(folder / "observations.csv")]
    assert imported.array("value").ravel() == pytest.approx(means, abs=6e-5)
    precision = {"DIRECTION_MGON": 0.3, "ZENITH_MGON": 1.0, "DISTANCE_MM": 0.6, "DISTANCE_PPM": 0}
    result = from_tables(folder, OBSERVATIONS=imported["OUTPUT"], **precision)
    assert misses(result, expected(folder)["gama"])[0] < 0.1
    alone = run("adjustterrestrial", OBSERVATIONS=imported["OUTPUT"], GROUPS=True, REPORT=MEMORY, **precision)
    assert (len(alone.rows()), alone["DOF"]) == (22, 216)
    assert "Zenith angles 100 79.4 2.20" in alone.text()


@pytest.mark.parametrize("placed", [True, False])
def test_the_wall_example(placed):
    result = run(
        "observationstodeformation",
        **{**WALL, **({} if placed else {"STATIONS": None}), DISPLACEMENTS: MEMORY},
    )
    rows = result.by_id(DISPLACEMENTS)
    assert sorted(name for name in rows if rows[name]["sure"]) == ["W3", "W4", "W5", "W6"]
    assert [1000 * rows[name]["dh"] for name in ("W3", "W4", "W5", "W6")] == pytest.approx(
        [4, 8, 9, 5], abs=1.5
    )
    assert ["orientation is arbitrary" in line for line in result["WARNINGS"].splitlines()] == [True] * (
        not placed
    )
    assert result.layer(DISPLACEMENTS).crs().authid() == ("EPSG:5254" if placed else "")
    if placed:
        assert rows["W5"]["azimuth"] == pytest.approx(180, abs=10)


@pytest.mark.parametrize("placed", [True, False])
def test_the_settlement_example(placed):
    inputs = {**SETTLEMENT, **({} if placed else {"STATIONS": None})}
    result = run(
        "observationstodeformation", **inputs, **{DISPLACEMENTS: MEMORY, "adjust1:adjustment1": MEMORY}
    )
    rows = result.by_id(DISPLACEMENTS)
    assert sorted(name for name in rows if rows[name]["sure"]) == ["B3", "B4", "B5", "B6"]
    assert [1000 * rows[name]["du"] for name in ("B3", "B4", "B5", "B6")] == pytest.approx(
        [-2, -4.5, -5, -2.5], abs=0.3
    )
    assert (result["WARNINGS"], result.layer(DISPLACEMENTS).isSpatial()) == ("", placed)
    assert all(
        title in result.text("adjust1:adjustment1") for title in ("forward and back", "Levelling loops")
    )


def test_the_import_reports_the_spread_and_the_errors_of_the_faces():
    result = run("importobservations", INPUT=WALL["OBSERVATIONS1"], REPORT=MEMORY, STATIONS=MEMORY)
    spread, error = 1000 * result.array("spread face_error")[::3].T
    assert (np.sqrt(np.mean(spread**2)), error.mean()) == pytest.approx((1.0, 1.2), abs=0.25)
    assert f"Directions: the two-face error is {error.mean():.2f} mgon" in result.text()
    assert (result.rows("STATIONS"), result["WARNINGS"]) == ([], "")


def test_every_output_of_a_levelling_on_a_map_and_with_none():
    outputs = dict.fromkeys(("RESIDUALS", "ELLIPSES", "PARTIAL", "COVARIANCE", "REPORT"), MEMORY)
    for stations in (None, SETTLEMENT["STATIONS"]):
        result = run(
            "adjustterrestrial",
            OBSERVATIONS=SETTLEMENT["OBSERVATIONS1"],
            BENCHMARKS="RM*,B*,101",
            STATIONS=stations,
            **outputs,
        )
        assert (len(result.rows()), len(result.rows("RESIDUALS")), result.rows("ELLIPSES")) == (13, 27, [])
        assert result.layer().isSpatial() == result.layer("RESIDUALS").isSpatial() == bool(stations)
        assert np.load(result["COVARIANCE"])["covariance"].diagonal() ** 0.5 == pytest.approx(
            result.array("sz").ravel()
        )


def test_stations_may_lack_a_height_or_a_position():
    truth = run("adjustterrestrial", OBSERVATIONS=WALL["OBSERVATIONS1"], STATIONS=WALL["STATIONS"]).by_id()
    x, y, z = ([truth[name][axis] for name in ("P1", "P2", "W1", "W2")] for axis in "xyz")
    columns = {"id": ["P1", "P2", "W1", "W2"], "z": [None, None, z[2], None]}
    wkt = [f"Point ({x[0]} {y[0]})", f"Point ({x[1]} {y[1]})", None, None]
    for stations in (
        make_layer(**columns, x=[*x[:2], None, None], y=[*y[:2], None, None]),
        make_layer("Point", "EPSG:5254", wkt, **columns),
    ):
        result = run(
            "adjustterrestrial",
            OBSERVATIONS=WALL["OBSERVATIONS1"],
            STATIONS=stations,
            STATIONS_CRS="EPSG:5254",
            FIXED="P1,P2,W1",
        )
        assert [result.by_id()["W8"][axis] for axis in "xyz"] == pytest.approx(
            [truth["W8"][axis] for axis in "xyz"], abs=1e-5
        )
        assert result["WARNINGS"] == ""


def test_control_comes_from_a_gnss_adjustment_with_its_covariance(tmp_path):
    pillars = run("convertcoordinates", INPUT=WALL["STATIONS"], TARGET_CRS="EPSG:5250")
    ids, places = [row["id"] for row in pillars.rows()], pillars.array("x y z")
    starts, ends = np.triu_indices(5, 1)
    vectors = np.random.default_rng(0).normal(places[ends] - places[starts], 0.002)
    baselines = make_layer(
        from_id=[ids[row] for row in starts],
        to_id=[ids[row] for row in ends],
        **dict(zip(("dx", "dy", "dz"), vectors.T)),
        **{name: [0.002] * 10 for name in ("sx", "sy", "sz")},
    )
    truth = run("adjustterrestrial", OBSERVATIONS=WALL["OBSERVATIONS1"], STATIONS=WALL["STATIONS"])
    for held in ("", "P1"):
        gnss = run(
            "adjustnetwork",
            BASELINES=baselines,
            STATIONS=pillars["OUTPUT"],
            FIXED=held,
            COVARIANCE=tmp_path / "c.npz",
        )
        result = run(
            "adjustterrestrial",
            OBSERVATIONS=WALL["OBSERVATIONS1"],
            STATIONS=gnss["OUTPUT"],
            STATIONS_COVARIANCE=gnss["COVARIANCE"],
            REPORT=MEMORY,
        )
        assert (result["DEFECT"], result["OUTLIERS"]) == (0, "")
        assert "Weighted control" in result.text()
        on_grid = run("convertcoordinates", INPUT=result["OUTPUT"], TARGET_CRS="EPSG:5254")
        assert on_grid.array("x y z") == pytest.approx(truth.array("x y z"), abs=0.003)


def test_a_free_station_that_stands_elsewhere_under_its_old_name_does_not_turn_the_result(tmp_path):
    places, rows = sights.scattered(9, size=60.0), sights.every_sight(9, sights.SPACE, stations=[0, 1])
    files = {}
    for number in (1, 2):
        observed = sights.observe(places, rows, seed=number, noise=0.5)
        observed.sigmas /= 2
        files[f"OBSERVATIONS{number}"] = written(tmp_path / f"{number}.csv", observed)
        places = places + np.pad([[4, -3, 0], [-3, 5, 0.2]], ((0, 7), (0, 0)))
    result = run("observationstodeformation", **files, REDUCTION=1, **{DISPLACEMENTS: MEMORY})
    assert sorted(row["id"] for row in result.rows(DISPLACEMENTS) if row["sure"]) == ["P0", "P1"]


def test_the_wrong_input_is_told():
    assert "Import points" in refusal("importobservations", INPUT=EXAMPLES / "wall/stations.csv")
    assert "P9 not found" in refusal("adjustterrestrial", OBSERVATIONS=WALL["OBSERVATIONS1"], FIXED="P9")
    assert "have no coordinates" in refusal(
        "adjustterrestrial", OBSERVATIONS=WALL["OBSERVATIONS1"], FIXED="P1"
    )
    strangers = point_layer([[1, 2, 3]], id=["X"])
    assert "Pick the id field" in refusal(
        "adjustterrestrial", OBSERVATIONS=WALL["OBSERVATIONS1"], STATIONS=strangers
    )


@pytest.mark.parametrize("types", [sights.LEVEL, sights.PLANE, sights.SPACE])
def test_from_observations_to_displacements_the_tests_reject_at_alpha(types):
    places, rows, alpha, rates = sights.scattered(6), sights.every_sight(6, types), 0.25, []
    for seed in range(SURVEYS):
        first = adjust_terrestrial(sights.observe(places, rows, 2 * seed), reduction=False, alpha=alpha)
        second = adjust_terrestrial(
            sights.observe(places, rows, 2 * seed + 1), earlier=first.points, reduction=False, alpha=alpha
        )
        epochs = (first.correlated_points(), second.correlated_points())
        result = analyze_deformation(*epochs, reference="P0,P1,P2,P3", datum="levelled", alpha=alpha)
        rates.append(
            [
                1 - (first.passes + second.passes) / 2,
                (bool(first.outliers) + bool(second.outliers)) / 2,
                result.global_t > result.global_crit,
                np.isin(["P4", "P5"], result.moved).mean(),
            ]
        )
    three_sigma = 3 * np.sqrt(alpha * (1 - alpha) / SURVEYS)
    assert np.mean(rates, axis=0) == pytest.approx([alpha] * 4, abs=three_sigma)


def test_a_covariance_file_may_cover_only_the_control(tmp_path):
    everything = run("adjustterrestrial", OBSERVATIONS=WALL["OBSERVATIONS1"], STATIONS=WALL["STATIONS"])
    np.savez(tmp_path / "c.npz", covariance=1e-6 * (np.eye(9) + 0.5), ids=["P1", "P2", "P3"])
    result = run(
        "adjustterrestrial",
        OBSERVATIONS=WALL["OBSERVATIONS1"],
        STATIONS=everything["OUTPUT"],
        STATIONS_COVARIANCE=tmp_path / "c.npz",
    )
    assert (result["DOF"], "Weighted control: P1, P2, P3." in result.heard.notes) == (
        everything["DOF"] + 5,
        True,
    )
    assert result.array("x y z") == pytest.approx(everything.array("x y z"), abs=1e-5)


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "xlsx"])
def test_the_imported_table_keeps_its_digits_in_a_file(tmp_path, suffix):
    direct = run("adjustterrestrial", OBSERVATIONS=WALL["OBSERVATIONS1"])
    run("importobservations", INPUT=WALL["OBSERVATIONS1"], OUTPUT=tmp_path / f"a.{suffix}")
    assert run("adjustterrestrial", OBSERVATIONS=tmp_path / f"a.{suffix}")["VTPV"] == pytest.approx(
        direct["VTPV"]
    )


def test_levelled_heights_come_out_in_the_feet_of_their_crs():
    lines = make_layer(from_id=["A", "B"], to_id=["B", "A"], dh=[1.2001, -1.1999])
    stations = point_layer([[1e6, 2e5, 100], [1e6 + 50, 2e5, 0]], "EPSG:8767", id=["A", "B"])
    result = run("adjustterrestrial", OBSERVATIONS=lines, STATIONS=stations, FIXED="A")
    assert result.array("z sz")[1] == pytest.approx([100 + 3.937, 0.0001])
    assert "no unit are taken as metres" in result["WARNINGS"]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:2263"])
def test_a_plane_network_on_a_slope_gives_the_same_displacements_in_any_crs(tmp_path, crs):
    places, rows = sights.scattered(6, size=1.0), sights.every_sight(6, sights.PLANE)
    longitudes, latitudes = -73.9 + (places[:, 0] - 2000) / 100, 40.7 + (places[:, 1] - 5000) / 100
    heights, files = np.linspace(0, 500, 6), {}
    stored = Transformer.from_crs("EPSG:4269", crs, always_xy=True).transform(longitudes, latitudes)
    for number in (1, 2):
        values = sights.on_the_earth(longitudes, latitudes, heights, rows, "EPSG:4269", hi=0, ht=0)
        files[f"OBSERVATIONS{number}"] = written(
            tmp_path / f"{number}.csv", sights.as_observations(rows, values)
        )
        latitudes = latitudes + (np.arange(6) == 5) * 0.02 / 111_048  # 20 mm north
    stations = point_layer(np.column_stack([*stored, heights]), crs, id=sights.names(6))
    result = run("observationstodeformation", **files, STATIONS=stations, **{DISPLACEMENTS: MEMORY})
    assert result.array("dh", DISPLACEMENTS).ravel() == pytest.approx([0, 0, 0, 0, 0, 0.02], abs=2e-5)


@pytest.mark.parametrize("blocked", ["EXCLUDE1", "EXCLUDE2"])
def test_a_reference_point_may_be_missing_from_one_epoch(blocked):
    result = run("observationstodeformation", **WALL, **{blocked: "P4", DISPLACEMENTS: MEMORY})
    assert "stations P4" in result["WARNINGS"]
    assert result["CHILD_RESULTS"]["analysis"]["SURE"] == "W3,W4,W5,W6"


@pytest.mark.parametrize(
    ("second", "called"), [("autumn.gsi", "autumn.gsi"), ("spring.gsi", "spring.gsi (later)")]
)
def test_the_model_calls_the_epochs_by_their_files(tmp_path, second, called):
    (tmp_path / second).write_bytes(WALL["OBSERVATIONS2"].read_bytes())
    inputs = {**WALL, "OBSERVATIONS2": tmp_path / second, "EXCLUDE1": "W1", "EXCLUDE2": "W2"}
    result = run("observationstodeformation", **inputs, **{DISPLACEMENTS: MEMORY, "analysis:report": MEMORY})
    text = result.text("analysis:report")
    assert f"Only in spring.gsi: W2. Only in {called}: W1." in text
    assert "Adjusted stations" not in text

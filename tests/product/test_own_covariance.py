"""A layer finds the covariance file that was written with it, and no other."""

import shutil

import pytest
from qgis.core import QgsVectorLayer

from support.released import STORED
from support.running import EXAMPLES, MEMORY, run

FIELDS = "de dn du sde sdn sdu t t_crit"


def adjust(number, output, covariance=None, **options):
    inputs = {
        "BASELINES": EXAMPLES / f"baselines/campaign{number}.csv",
        "STATIONS": EXAMPLES / "baselines/stations.csv",
    }
    return run("adjustnetwork", **{**inputs, **options}, OUTPUT=output, COVARIANCE=covariance)


def compare(first, second, **options):
    return run("deformationanalysis", EPOCH1=first, EPOCH2=second, **options)


@pytest.fixture(scope="module")
def expected():
    """With the covariance files given, and with none."""
    first, second = (adjust(number, MEMORY, MEMORY) for number in (1, 2))
    files = {"EPOCH1_COVARIANCE": first["COVARIANCE"], "EPOCH2_COVARIANCE": second["COVARIANCE"]}
    given = compare(first["OUTPUT"], second["OUTPUT"], **files).array(FIELDS)
    without = compare(*(adjust(number, MEMORY)["OUTPUT"] for number in (1, 2)))
    assert "covariance_unused" not in without.codes
    assert without.array(FIELDS) != pytest.approx(given, rel=0.01)
    return given, without.array(FIELDS)


@pytest.mark.parametrize(
    ("layer", "covariance"),
    [
        (MEMORY, MEMORY),
        ("{}.gpkg", "matrices/of{}.npz"),
        ("{}.shp", "q{}.npz"),
        ("{}.csv", "q{}.npz"),
        ("all.gpkg|layername=e{}", "q{}.npz"),
    ],
)
def test_the_file_is_found(tmp_path, expected, layer, covariance):
    def place(form, number):
        return form if form == MEMORY else tmp_path / "job" / form.format(number)

    layers = [adjust(number, place(layer, number), place(covariance, number))["OUTPUT"] for number in (1, 2)]
    if layer != MEMORY:
        shutil.move(tmp_path / "job", tmp_path / "moved")
        layers = [path.replace("/job/", "/moved/") for path in layers]
    result = compare(*layers, REPORT=MEMORY)
    assert result.array(FIELDS) == pytest.approx(expected[0], rel=1e-4, abs=1e-8)
    assert result.codes == []
    assert layer == MEMORY or covariance.format(2).split("/")[-1] in result.text()


def test_it_is_found_for_some_of_the_rows(tmp_path):
    first, second = (adjust(n, tmp_path / f"{n}.gpkg", tmp_path / f"{n}.npz").layer() for n in (1, 2))
    second.setSubsetString("id <> 'N3'")
    given = compare(first, second, EPOCH1_COVARIANCE=tmp_path / "1.npz", EPOCH2_COVARIANCE=tmp_path / "2.npz")
    assert compare(first, second).array(FIELDS) == pytest.approx(given.array(FIELDS))


@pytest.mark.parametrize("mishap", ["swapped", "deleted", "damaged", "stale"])
def test_a_file_that_is_not_the_layers_is_told_and_not_used(tmp_path, expected, mishap):
    for number in (1, 2):
        path, file = tmp_path / f"{number}/a.gpkg", tmp_path / f"{number}/a.npz"
        if mishap == "stale":  # of the same stations, with another precision
            adjust(number, path, file, FIXED="N1")
            adjust(number, path)
            continue
        adjust(number, path, file)
        if mishap == "swapped":
            adjust(3 - number, MEMORY, file)
        elif mishap == "deleted":
            file.unlink()
        else:
            file.write_bytes(file.read_bytes()[:500])
    result = compare(tmp_path / "1/a.gpkg", tmp_path / "2/a.gpkg")
    assert "covariance_unused" in result.codes
    assert result.array(FIELDS) == pytest.approx(expected[1])


def test_a_pasted_style_does_not_bring_another_layers_file(tmp_path):
    first = adjust(1, tmp_path / "1.shp", tmp_path / "1.npz")["OUTPUT"]
    second = adjust(2, MEMORY)["OUTPUT"]
    second.setCustomProperty("geotls/covariance", str(tmp_path / "1.npz"))
    result = compare(first, second)
    assert "covariance_unused" in result.codes
    assert result.array(FIELDS) == pytest.approx(compare(first, adjust(2, MEMORY)["OUTPUT"]).array(FIELDS))


def test_the_files_of_an_earlier_release_are_told(expected):
    result = compare(STORED / "adjusted1.gpkg", STORED / "adjusted2.gpkg")
    assert "covariance_unused" in result.codes
    assert result.array(FIELDS) == pytest.approx(expected[1], rel=1e-4, abs=1e-8)


def test_picked_fields_have_the_last_word(tmp_path):
    layers = [adjust(n, tmp_path / f"{n}.gpkg", tmp_path / f"{n}.npz")["OUTPUT"] for n in (1, 2)]
    picks = {f"EPOCH{n}_SIGMAS": ["sx", "sy", "sz"] for n in (1, 2)}
    plain = compare(*(adjust(number, MEMORY)["OUTPUT"] for number in (1, 2)), **picks)
    assert compare(*layers, **picks).array(FIELDS) == pytest.approx(plain.array(FIELDS))


def test_a_strain_finds_the_covariance_of_the_displacements(tmp_path):
    layers = [adjust(number, MEMORY, MEMORY)["OUTPUT"] for number in (1, 2)]
    moves = compare(*layers, OUTPUT=tmp_path / "moves.gpkg", COVARIANCE=tmp_path / "moves.npz")
    found = run("strainanalysis", INPUT=moves["OUTPUT"])
    given = run("strainanalysis", INPUT=moves["OUTPUT"], COVARIANCE=moves["COVARIANCE"])
    assert (found.array("t").tolist(), found.codes) == (given.array("t").tolist(), given.codes)
    # As an epoch, the layer has the precision of the points, and not that of their movements.
    again = compare(QgsVectorLayer(moves["OUTPUT"]), layers[1])
    assert again.array("sx") == pytest.approx(moves.array("sx"))


def test_an_adjustment_finds_the_correlations_of_imported_baselines(tmp_path, public):
    file = sorted((public / "dynadjust").glob("gnss-network*.msr"))[0]
    read = run(
        "importbaselines",
        INPUT=file,
        OUTPUT=tmp_path / "b.gpkg",
        STATIONS=MEMORY,
        COVARIANCE=tmp_path / "q.npz",
    )
    inputs = {"BASELINES": read["OUTPUT"], "STATIONS": read["STATIONS"]}
    found = run("adjustnetwork", **inputs)["VTPV"]
    assert found == run("adjustnetwork", **inputs, BASELINES_COVARIANCE=read["COVARIANCE"])["VTPV"]
    (tmp_path / "q.npz").unlink()
    without = run("adjustnetwork", **inputs)
    assert "covariance_unused" in without.codes
    assert without["VTPV"] != pytest.approx(found)


def test_a_fit_is_told_of_the_file(tmp_path):
    source, target = (adjust(number, MEMORY, MEMORY)["OUTPUT"] for number in (1, 2))
    assert "covariance_unused" in run("estimatetransformation", SOURCE=source, TARGET=target).codes

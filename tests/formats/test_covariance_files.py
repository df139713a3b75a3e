"""SINEX, .npz and text matrices."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import dense
from support.running import GURPINAR, MEMORY, read_example, refusal, run, table_of
from support.samples import sinex

(IDS, FIRST), (_, SECOND) = (read_example(f"gurpinar/epoch{number}.csv") for number in (1, 2))
COVARIANCE = dense.random_full(np.random.default_rng(0), 13, 3, 0.004)


@pytest.mark.parametrize("triangle", "LU")
@pytest.mark.parametrize("form", ["COVA", "CORR", "INFO"])
def test_every_form_of_sinex(tmp_path, triangle, form):
    (tmp_path / "a.snx").write_text(sinex(IDS, FIRST, COVARIANCE, triangle, form))
    result = run("importpoints", INPUT=tmp_path / "a.snx", COVARIANCE=MEMORY)
    stored = np.load(result["COVARIANCE"])
    assert stored["ids"].tolist() == IDS
    assert_allclose(stored["covariance"], COVARIANCE, rtol=0, atol=1e-15)
    assert_allclose(result.array("x y z"), FIRST, rtol=0, atol=1e-7)


def test_a_matrix_that_lacks_the_variance_factor(tmp_path):
    scaled, plain = (
        sinex(IDS, FIRST, factor * COVARIANCE).split("-SOLUTION/ESTIMATE\n") for factor in (4, 1)
    )
    statistics = "-SOLUTION/ESTIMATE\n+SOLUTION/STATISTICS\n VARIANCE FACTOR 4.0\n-SOLUTION/STATISTICS\n"
    (tmp_path / "a.snx").write_text(scaled[0] + statistics + plain[1])
    result = run("importpoints", INPUT=tmp_path / "a.snx")
    assert_allclose(result.array("sx sy sz").ravel(), 2 * np.sqrt(np.diag(COVARIANCE)))


def test_every_kind_of_file_gives_the_same_analysis(tmp_path):
    (tmp_path / "a.snx").write_text(sinex(IDS, FIRST, COVARIANCE))
    np.savetxt(tmp_path / "a.txt", COVARIANCE)
    reverse = np.arange(42).reshape(14, 3)[::-1].ravel()
    larger = np.pad(COVARIANCE, (0, 3))[np.ix_(reverse, reverse)]
    np.savez(tmp_path / "a.npz", ids=["other", *IDS[::-1]], covariance=larger)
    geographic = run("convertcoordinates", INPUT=GURPINAR["EPOCH1"], TARGET_CRS="EPSG:4326")["OUTPUT"]
    options = [
        *({"EPOCH1_COVARIANCE": tmp_path / name} for name in ("a.txt", "a.snx", "a.npz")),
        {"EPOCH1": tmp_path / "a.snx"},
        {"EPOCH1": geographic, "EPOCH1_COVARIANCE": tmp_path / "a.snx"},
    ]
    first, *others = (run("deformationanalysis", **{**GURPINAR, **item}).array("t sde") for item in options)
    for other in others:
        assert_allclose(other, first, rtol=1e-4)


@pytest.mark.parametrize(
    ("arrays", "words"),
    [
        ({"ids": IDS[:12], "covariance": COVARIANCE[:36, :36]}, "no entry for 2496"),
        ({"ids": IDS, "covariance": -COVARIANCE}, "positive semi-definite"),
        ({"ids": IDS, "covariance": COVARIANCE[:38, :38]}, "does not belong"),
        ({"ids": np.array(IDS, object), "covariance": COVARIANCE}, "not pickled"),
        ({"covariance": COVARIANCE}, "lacks the arrays"),
    ],
)
def test_refusals(tmp_path, arrays, words):
    np.savez(tmp_path / "c.npz", **arrays)
    message = refusal("deformationanalysis", **GURPINAR, EPOCH2_COVARIANCE=tmp_path / "c.npz")
    assert message.startswith("c.npz")
    assert words in message


def test_a_text_matrix_of_more_points_is_not_taken_for_more_coordinates(tmp_path):
    np.savetxt(tmp_path / "six.txt", np.eye(12))
    four = table_of(FIRST[:4, :2])
    assert "12 rows does not belong to 4" in refusal(
        "fitline", INPUT=four, INPUT_COVARIANCE=tmp_path / "six.txt"
    )


def test_public_sinex_with_its_variance_factor_applied_once(public):
    for name, answer in json.loads((public / "sinex/expected.json").read_text()).items():
        result = run("importpoints", INPUT=public / "sinex" / name, COVARIANCE=MEMORY)
        ids, stored = answer["stations"], np.load(result["COVARIANCE"])
        assert list(result.by_id()) == ids
        assert_allclose(result.array("x y z"), [answer["coordinates"][key] for key in ids], rtol=0, atol=1e-8)
        assert_allclose(result.array("sx sy sz"), [answer["sigmas"][key] for key in ids], rtol=0, atol=1e-10)
        for entry in answer["covariances"]:
            place = tuple(
                3 * ids.index(entry[f"station{end}"]) + "XYZ".index(entry[f"axis{end}"]) for end in "12"
            )
            assert stored["covariance"][place] == pytest.approx(entry["value"], rel=1e-12)

"""Velocities from campaigns in different datums, and their dates."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.PyQt.QtCore import QDate

from geotls.geotls_plugin import GeoTLSError, Points, analyze_deformation, estimate_velocities
from geotls.geotls_plugin.common.dates import decimal_years
from support import dense
from support.running import GURPINAR, MEMORY, MOVED, published, read_example, run, table_of

YEARS = np.array([2000.0, 2000.6, 2001.5, 2003.0, 2004.2])


def campaigns(random, places, speeds, blocks, present):
    rows = []
    for number, year in enumerate(YEARS):
        size = places.shape[1]
        turn = dense.rotation(random, size) if number else np.eye(size)
        seen = (places + speeds * (year - 2000) + dense.draw(random, blocks, size)) @ turn.T + 100 * number
        rows += [
            (f"P{row}", year, seen[row], turn @ blocks[row] @ turn.T)
            for row in np.flatnonzero(present[:, number])
        ]
    ids, years, coordinates, covariances = zip(*rows)
    return Points(coordinates, ids, covariance=covariances, repeats=True), years


@pytest.mark.parametrize("size", [1, 2, 3])
def test_known_velocities_come_back_and_the_tests_are_calibrated(size):
    random = np.random.default_rng(size)
    places, blocks, trials = random.uniform(0, 500, (10, size)), dense.random_blocks(random, 10, size), 300
    speeds, present = np.zeros((10, size)), np.ones((10, 5), bool)
    speeds[8:] = random.normal(0, 0.02, (2, size))
    present[[1, 4, 7, 9], [2, 4, 1, 3]] = False
    results = [
        estimate_velocities(
            *campaigns(random, places, speeds, blocks, present),
            reference="P0,P1,P2,P3,P4,P5",
            search="trust",
            alpha=0.1,
        )
        for _ in range(trials)
    ]
    errors = np.array([item.vectors - speeds for item in results]) / np.sqrt(
        np.einsum("nii->ni", results[0].blocks)
    )
    assert np.abs(errors.mean(axis=0)).max() < 4 / np.sqrt(trials)
    assert_allclose(errors.std(axis=0), 1, atol=0.16)
    assert dense.within_chance(sum(item.is_moved[:8].astype(int) for item in results), trials, 0.1).all()
    assert dense.within_chance(sum(item.is_unsteady.astype(int) for item in results), trials, 0.1).all()


def test_two_campaigns_are_a_deformation_analysis():
    random = np.random.default_rng(4)
    places, blocks = random.uniform(0, 500, (8, 3)), dense.random_blocks(random, 8, 3)
    first, second = (places + dense.draw(random, blocks, 3) for _ in range(2))
    options = {"reference": "1,2,3,4,5", "search": "trust"}
    moves = analyze_deformation(
        Points(first, covariance=blocks), Points(second, covariance=blocks), **options
    )
    both = Points(
        np.vstack([first, second]), [*range(1, 9)] * 2, covariance=np.vstack([blocks] * 2), repeats=True
    )
    speeds = estimate_velocities(both, [2000] * 8 + [2002] * 8, **options)
    assert_allclose(speeds.vectors * 2, moves.vectors, rtol=0, atol=1e-7)
    assert_allclose(speeds.t, moves.t, rtol=1e-3)


@pytest.mark.parametrize(
    "dates", [("01.01.1996", "01.01.1998"), (QDate(1996, 1, 1), QDate(1998, 1, 1)), (1996.0, 1998.0)]
)
def test_gurpinar_through_processing(dates):
    (ids, first), (_, second) = (read_example(f"gurpinar/epoch{number}.csv") for number in (1, 2))
    layer = table_of(np.vstack([first, second]), ids * 2, when=[dates[0]] * 13 + [dates[1]] * 13)
    options = {"INPUT": layer, "SIGMA": 0.005, "REFERENCE": GURPINAR["REFERENCE"]}
    result = run("estimatevelocities", **options, DATE="when", VECTORS=MEMORY, REPORT=MEMORY)
    assert result["MOVED"] == MOVED
    for name, moves in published("gurpinar")["computed"]["enu"].items():
        assert_allclose(
            [2 * result.by_id()[name][key] for key in ("ve", "vn", "vu")], moves, rtol=0, atol=1e-4
        )
    assert "confidence band" in result.text()


@pytest.mark.parametrize(
    "text",
    [
        "14.03.1998",
        "1998-03-14",
        "14/03/1998",
        "3/14/1998",
        "19980314",
        "14 Mart 1998",
        "1998-03-14T00:00:00Z",
    ],
)
def test_dates(text):
    assert decimal_years([text]) == [pytest.approx(1998 + 72 / 365)]


@pytest.mark.parametrize(
    ("text", "words"),
    [("03/04/1998", "day first or month first"), ("31.02.1998", "not a date"), ("", "not a date")],
)
def test_bad_dates(text, words):
    with pytest.raises(GeoTLSError, match=words):
        decimal_years([text])

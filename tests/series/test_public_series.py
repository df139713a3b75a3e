"""Real series, against published velocities."""

import numpy as np
import pytest

from geotls.geotls_plugin import analyze_series, read_series


def test_california_agrees_with_the_published_velocities(public):
    result = analyze_series(*read_series(public / "series/california.csv.gz"))
    table = np.loadtxt(public / "series/california_published.csv", str, delimiter=",", skiprows=1)
    assert result.points.ids == tuple(table[:, 0])
    theirs, their_sigmas = table[:, 3:5].astype(float), table[:, 5:7].astype(float)
    differences, sigmas = np.abs(result.local[:, :2] - theirs), result.local_sigmas[:, :2]
    assert np.median(differences) <= 0.25e-3
    assert differences.max() <= 1.5e-3
    assert (differences > 3 * np.hypot(sigmas, their_sigmas)).sum() <= 2
    assert np.median(sigmas) < 0.3e-3
    (ridgecrest,) = (event for event in result.events if event.id == "P570")
    assert ridgecrest.date == "2019-07-06"
    assert ridgecrest.size[0] == pytest.approx(-0.17384 + 0.12060, abs=0.003)  # the file's 7 and 4 July
    assert (result.speeding, result.findings, result.missing) == ([], ["missing"], ["CRAM", "P128", "P275"])


def test_potsdam_is_the_same_from_both_of_its_forms(public):
    first, second = (read_series(public / f"series/POTS.{form}") for form in ("tenv3", "txyz2"))
    assert first.points.coordinates == pytest.approx(second.points.coordinates, abs=2e-4, rel=0)
    ours, theirs = analyze_series(*first), analyze_series(*second)
    assert ours.local == pytest.approx(theirs.local, abs=1e-5)
    assert ours.local_sigmas == pytest.approx(theirs.local_sigmas, rel=0.01)


def test_a_pbo_file_agrees_with_a_line_through_its_own_offsets(public):
    path = public / "series/P156.pos"
    days, north, east, up = np.loadtxt(path, skiprows=37, usecols=(2, 15, 16, 17)).T
    line = np.polyfit(days / 365.25, np.column_stack([east, north, up]), 1)[0]
    result = analyze_series(*read_series(path))
    assert (np.abs(result.local - line) < 2 * result.local_sigmas).all()


def test_a_glacier_and_a_bridge(public):
    glacier = analyze_series(*read_series(public / "series/columbia_positions.csv"), recent=2)
    assert sorted(glacier.moved) == list("12345")
    assert ((glacier.lengths > 8 * 365) & (glacier.lengths < 14 * 365)).all()  # metres a day
    bridge = analyze_series(*read_series(public / "series/bme_monitoring.csv"))
    assert [len(track.days) for track in bridge.tracks] == [46] * 15
    assert any("annual swing" in text for text in bridge.warnings)

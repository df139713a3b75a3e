"""Slips of unit, sign, height and spelling that the tests of the residuals would miss or misname."""

import numpy as np
import pytest

from geotls.geotls_plugin import GeoTLSError, Points, adjust_terrestrial, read_observations
from support.sights import (
    LEVEL,
    PLANE,
    SPACE,
    as_observations,
    every_sight,
    flat_values,
    names,
    observe,
    scattered,
)

PLACES = scattered(8, seed=3)
HI, HT = 1.6, 0.2


def read(folder, *rows):
    (folder / "a.csv").write_text("\n".join(["type,from,to,value,sigma,unit", *rows, ""]), encoding="utf-8")
    return read_observations(folder / "a.csv").observations


def packed(degrees):
    tenths = round(degrees * 36_000)
    return f"{tenths // 36_000}.{tenths // 600 % 60:02}{tenths % 600:03}"


def told(result, words):
    return [text for text in result.warnings if words in text]


@pytest.mark.parametrize(
    ("text", "unit", "degrees", "sigma"),
    [
        ("152.06454", "dms", 152 + 6 / 60 + 45.4 / 3600, 0.05 / 3600),
        ("10.3", "DMS", 10.5, 0.05 / 3600),
        ("-0.3000", "dms", -0.5, 0.05 / 3600),
        ("152-06-45.4", "dms", 152 + 6 / 60 + 45.4 / 3600, 0.05 / 3600),
        ("152°06′45.4″", "deg", 152 + 6 / 60 + 45.4 / 3600, 0.05),
    ],
)
def test_degrees_minutes_and_seconds(tmp_path, text, unit, degrees, sigma):
    distances = ["horizontal_distance,A,B,100.7565,,m"] * 60
    rows = read(tmp_path, *distances, f"direction,A,B,{text},0.05,{unit}")
    assert (rows.values[0], rows.values[-1], rows.sigmas[-1]) == pytest.approx((100.7565, degrees, sigma))
    assert (rows.units[-1], rows.warnings) == ("deg", ())


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ("152.7045,,dms", "60 or more"),
        ("152.0675,,dms", "60 or more"),
        ("152 06 45,,gon", "must be deg or dms"),
    ],
)
def test_an_angle_that_contradicts_its_unit(tmp_path, cells, words):
    with pytest.raises(GeoTLSError, match=f"row 2 .*{words}"):
        read(tmp_path, f"direction,A,B,{cells}")


def test_packed_angles_marked_as_degrees_are_told_with_no_redundancy(tmp_path):
    for angles in np.random.default_rng(0).uniform(0, 360, (20, 12)):
        for spell, doubts in ((packed, 1), ("{:.5f}".format, 0)):
            rows = read(tmp_path, *(f"direction,A,{n},{spell(angle)},,deg" for n, angle in enumerate(angles)))
            assert len(told(rows, "unit dms")) == doubts


def test_a_few_packed_angles_are_refused_by_their_fit():
    rows = observe(PLACES, every_sight(3, PLANE), seed=0)
    angles = np.array(rows.units) == "gon"
    rows.values[angles] = [float(packed(0.9 * value)) for value in rows.values[angles]]
    with pytest.raises(GeoTLSError, match="fit only as dms"):
        adjust_terrestrial(rows)


@pytest.mark.parametrize("row", ["slope_distance,A,B,50.5,1,m", "direction,A,B,50.5,0.3,gon"])
def test_a_sigma_in_millimetres_or_milligon(tmp_path, row):
    assert told(read(tmp_path, row), "write 0.001 for 1 mm")
    assert read(tmp_path, "slope_distance,A,B,50500,1,mm").warnings == ()


def from_one_station(hi, ht, fixed):
    """P0 sights the others from HI above its mark, onto targets HT above theirs."""
    rows = every_sight(8, SPACE, stations=[0])
    values = flat_values(PLACES + np.outer([HI, *[HT] * 7], [0, 0, 1]), rows)
    observed = as_observations(rows, values, np.random.default_rng(0), hi=hi, ht=ht)
    stations = Points(PLACES[:3], names(3))
    return adjust_terrestrial(observed, stations, fixed=fixed, reduction=False)


def test_missing_heights_of_the_instrument_are_named():
    on_distances = np.tile([np.nan, np.nan, HI], 7)
    for hi, ht, fixed in ((None, HT, "P0"), (on_distances, HT, "P1,P2"), (None, None, "P0,P1,P2")):
        assert told(from_one_station(hi, ht, fixed), "Sights from or to P0 have no")
    for hi, fixed in ((HI, "P0,P1,P2"), (None, "P1,P2")):  # a free station needs none
        assert not told(from_one_station(hi, HT, fixed), "Sights from or to")


def test_variance_components_do_not_hide_a_mistake():
    rows = observe(PLACES, every_sight(8, SPACE), seed=0)
    assert not told(adjust_terrestrial(rows, reduction=False, groups=True), "more likely a mistake")
    rows.hi[:] = HI
    assert told(adjust_terrestrial(rows, reduction=False, groups=True), "more likely a mistake")
    plain = adjust_terrestrial(rows, reduction=False)
    assert not plain.passes
    assert not told(plain, "switch GROUPS on") + told(plain, "set REFRACTION")


@pytest.mark.parametrize(("factor", "words"), [(-1, "are -1"), (1 / 0.3048, "are 3.2"), (1, None)])
def test_levelling_with_the_wrong_sign_or_unit_is_told_by_rough_heights(factor, words):
    rows = observe(PLACES * factor, every_sight(8, LEVEL), seed=0)
    result = adjust_terrestrial(rows, Points(PLACES[:, 2].round(1), names(8)), fixed="P0")
    assert [words in text for text in told(result, "to − from")] == [True] * bool(words)


def test_control_that_is_spelled_otherwise_than_in_the_observations():
    rows = observe(PLACES, every_sight(8, PLANE), seed=0)
    for third, doubts in (("p2", 1), ("Church", 0)):
        control = Points(PLACES[:3, :2], ["P0", "P1", third], sigmas=0.002)
        assert len(told(adjust_terrestrial(rows, control, reduction=False), "p2 / P2")) == doubts

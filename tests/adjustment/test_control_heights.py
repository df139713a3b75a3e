"""Control as offices have it: two kinds of height with gaps, the wrong kind, one station, a missing tie."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotls import geotls_plugin as api
from geotls.geotls_plugin.adjustment.determinacy import UndeterminedError
from geotls.geotls_plugin.adjustment.geoid import StationGeoid
from geotls.geotls_plugin.formats.surveys.stations import read_stations
from survey_simulation import CRS, GEOID, site, undulations

SITE, CORNERS = site(), [0, 2, 6, 8]
DATA = SITE.observe(api, np.random.default_rng(0))
TABLE = StationGeoid(range(9), undulations(SITE.places), *GEOID[1:])


def heights(result):
    order = np.argsort(np.array(result.points.ids, int))
    return result.h_ell[order], result.h_sea[order]


@pytest.mark.parametrize(
    ("header", "has", "geoid"),
    [
        ("h_ell,h_sea", ["eh", "eh", "eh", "eh"], None),
        ("h_ell,h_sea", ["e", "e", "h", "h"], None),
        ("h,H", ["eh", "e", "h", ""], None),
        ("h_ell,h_sea", ["e", "e", "h", "h"], TABLE),
        ("h_ell,h_sea", ["e", "e", "e", ""], TABLE),
    ],
)
def test_each_station_gives_the_heights_that_it_has(tmp_path, header, has, geoid):
    truth = SITE.places[:, 2], SITE.above_sea()[:, 2]
    lines = [f"id,x,y,{header},crs"]
    for row, kinds in zip(CORNERS, has):
        own = [f"{column[row]:.4f}" * (kind in kinds) for kind, column in zip("eh", truth)]
        lines.append(",".join([str(row), *(f"{value:.4f}" for value in SITE.places[row, :2]), *own, CRS]))
    (tmp_path / "a.csv").write_text("\n".join(lines))
    result = api.adjust_survey(*DATA, read_stations(tmp_path / "a.csv", None), fixed=CORNERS, geoid=geoid)
    assert result.findings == []
    assert_allclose(heights(result), truth, rtol=0, atol=0.005)


def test_ellipsoidal_heights_beside_a_geoid_are_told():
    for above_sea in (False, True):
        stations = SITE.stations(api, CORNERS, above_sea=above_sea)
        result = api.adjust_survey(*DATA, stations, fixed=CORNERS, geoid=TABLE)
        assert ("height_kind" in result.findings) != above_sea


def test_the_only_given_station_of_a_free_network_stays():
    station = api.Points([[1000.0, 1000.0, 100.0]], ["4"])
    points = api.adjust_terrestrial(DATA[0], station).points
    assert_allclose(points.coordinates[points.ids.index("4")], station.coordinates[0], rtol=0, atol=1e-9)


def test_a_part_that_hangs_on_one_gnss_point_is_named_with_all_that_it_has():
    part = np.array([(start, end) for start in (4, 5, 8) for end in (4, 5, 8) if start != end])
    hanging = SITE._replace(
        sights=part, levelled=part, gnss=np.array([(0, 2), (0, 4), (2, 4), (0, 6), (2, 6)])
    )
    with pytest.raises(UndeterminedError) as caught:
        api.adjust_survey(*hanging.observe(api), SITE.stations(api, [0, 2]), fixed=[0, 2])
    assert sorted(caught.value.ids) == ["5", "8"]
    assert str(caught.value).count("4 zenith_angle)") == 2

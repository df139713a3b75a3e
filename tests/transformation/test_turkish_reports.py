"""The reports of a transformation speak the trade's Turkish, with no English abbreviation."""

import re

import pytest

from support.distortion import TOWN, town
from support.presenting import turkish  # noqa: F401
from support.running import MEMORY, run, table_of

ENGLISH = r"\b(loo|e[ts][xyz]|[vm][xy]|MDB|RMS|r\.m\.s|CRS|KRS|[wg]?tls|TLS|ls|vce|the|of|and|eşlenik)\b"
pytestmark = pytest.mark.usefixtures("turkish")


def read(algorithm, **options):
    text = run(algorithm, REPORT=MEMORY, **options).text()
    assert re.findall(ENGLISH, text) == []
    return text


@pytest.mark.parametrize("options", [{}, {"MODEL": 3}, {"INTERPOLATION": 1}])
def test_a_report_on_a_grid(options):
    text = read("estimatetransformation", **TOWN, **options)
    assert all(words in text for words in ("v Sağa (Y)", "v Yukarı (X)", "ortak nokta", "Çapraz denetim"))
    assert ("Y′ = a·Y" in text) == ("INTERPOLATION" not in options)


def test_geocentric_axes_keep_their_letters():
    source, target = (table_of(points.coordinates) for points in town(0, 8, size=3))
    text = read("estimatetransformation", **{**TOWN, "SOURCE": source, "TARGET": target})
    assert "Sağa" not in text
    assert "Yedi parametre (3B)" in text


def test_the_comparison_explains_its_short_names():
    assert "En küçük kareler (EKK)" in read("comparemethods", **TOWN)

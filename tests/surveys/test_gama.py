"""GNU Gama's input, against a plain adjustment on a flat Earth."""

from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import least_squares

from geotls.geotls_plugin import GeoTLSError, read_observations
from geotls.geotls_plugin.formats.surveys.files import read_survey_files
from support.running import refusal, run

FAULTS = Path(__file__).with_name("faults")
GON = 200 / np.pi
GAMA = """<?xml version="1.0" ?>
<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">
<!-- <point id="in a comment"/>
-->
<network axes-xy="{axes}" angles="{sense}">
<parameters sigma-apr="2"/>
<points-observations distance-stdev="1 2 1" direction-stdev="5">
<point id="A" x="10" y="20" z="5" fix="xyz"/>
<point id="B" x="110" y="20" z="6" fix="xy" adj="z"/>
<point id="C" z="7" adj="XYZ"/>
<obs from="A" from_dh="1.5">
<direction to="B" val="10"/>
<direction to="C" val="50-30-36" stdev="3.6"/>
<s-distance to="C" val="500" to_dh="0.2"/>
<angle bs="B" fs="C" val="40" stdev="7"/>
</obs>
<height-differences><dh from="A" to="B" val="1.001" dist="0.25"/></height-differences>
</points-observations>
</network>
</gama-local>
"""


def written(folder, text):
    (folder / "a.gkf").write_text(text)
    return folder / "a.gkf"


@pytest.mark.parametrize(
    ("axes", "east_north"),
    [("ne", (20, 10)), ("en", (10, 20)), ("sw", (-20, -10)), ("es", (10, -20)), ("wn", (-10, 20))],
)
def test_coordinates_come_out_east_first(tmp_path, axes, east_north):
    book = read_observations(written(tmp_path, GAMA.format(axes=axes, sense="left-handed")))
    assert book.positions["A"] == (*east_north, 5)
    assert [(points.ids, points.size) for points in book.stations] == [(("A", "B"), 3), (("C",), 1)]
    assert (book.fixed, book.fixed_plane, list(book.fixed_height), book.datum) == (["A"], ["B"], [], ["C"])


def test_units_defaults_and_the_sense_of_angles(tmp_path):
    text = GAMA.format(axes="ne", sense="right-handed")
    rows = read_observations(written(tmp_path, text)).observations
    assert rows.units == ["gon", "deg", "m", "gon", "m"]
    assert rows.values == pytest.approx([390, 309.49, 500, 360, 1.001])
    assert rows.sigmas == pytest.approx([0.0005, 0.001, 0.002, 0.0007, 0.001])
    assert (rows.hi[2], rows.ht[2], rows.lengths[4], rows.backsights[3]) == (1.5, 0.2, 250, "B")
    text = text.replace("</obs>", '<cov-mat dim="4" band="1">4 1 4 2 9 0 4</cov-mat></obs>')
    matrix = read_observations(written(tmp_path, text)).observations.clusters[0].matrix
    assert_allclose([matrix[0, 1], matrix[1, 2], matrix[2, 2]], [1e-4 / 3600, -2e-3 / 3600, 9e-6])
    with pytest.raises(GeoTLSError, match="line 14: In <s-distance>, 'val'"):
        read_observations(written(tmp_path, text.replace('"500"', '"5oo"')))


def plain(path, held="", datum="", without=""):
    """North, east and up of A to D, and their a priori sigmas. ``held`` and ``datum`` are like "Axyz Bxy"."""
    root, names = ElementTree.parse(path).getroot(), "ABCD"
    given = np.array([[float(item.get(axis)) for axis in "xyz"] for item in root.findall(".//{*}point")[:4]])
    rows = [
        (
            item.tag.split("}")[1],
            names.index(setup.get("from")),
            names.index(item.get("to")),
            float(item.get("val")),
        )
        for setup in root.findall(".//{*}obs")
        for item in setup
        if "direction" in item.tag or not {setup.get("from"), item.get("to")} & set(without)
    ]
    fixed, chosen = (
        np.array(
            [
                [any(word[0] == name and axis in word for word in text.split()) for axis in "xyz"]
                for name in names
            ]
        )
        for text in (held, datum)
    )

    def misfits(unknowns):
        moves, turns, out = np.where(fixed, 0, unknowns[:12].reshape(4, 3)), unknowns[12:], []
        for kind, start, end, value in rows:
            north, east, up = (given + moves)[end] - (given + moves)[start]
            if kind == "s-distance":
                out.append((np.linalg.norm([north, east, up]) - value) / 0.001)
            elif kind == "z-angle":
                out.append((np.arctan2(np.hypot(north, east), up) * GON - min(value, 400 - value)) / 0.0003)
            else:
                out.append(
                    ((np.arctan2(east, north) * GON - turns[start] - value + 200) % 400 - 200) / 0.0003
                )
        arms = (given - given[chosen[:, 0]].sum(axis=0) / max(chosen[:, 0].sum(), 1))[:, :2] * chosen[:, :2]
        inner = [
            *(moves * chosen).sum(axis=0),
            (arms[:, 0] * moves[:, 1] - arms[:, 1] * moves[:, 0]).sum() / 300,
        ]
        return np.array([*out, *np.multiply(inner, 1e4)])

    fit = least_squares(misfits, np.r_[np.zeros(12), [-33.0] * 4], "3-point", xtol=1e-14, diff_step=None)
    sigmas = np.sqrt(np.diag(np.linalg.pinv(fit.jac.T @ fit.jac, 1e-13))[:12]).reshape(4, 3)
    return given + np.where(fixed, 0, fit.x[:12].reshape(4, 3)), sigmas


@pytest.mark.parametrize("algorithm", ["adjustsurvey", "adjustterrestrial"])
@pytest.mark.parametrize(
    ("name", "roles", "codes"),
    [
        ("XYz", {"datum": "Axy Bxy Cz Dz"}, []),
        ("fix_then_adj", {"held": "Axyz Bxyz"}, []),
        ("fix_xy_rough_z", {"held": "Axyz Bxyz", "without": "B"}, ["gama_unused_coordinate"]),
        ("face2", {"held": "Axyz Bxyz"}, []),
        ("apriori", {"held": "Axyz Bxyz"}, []),
        ("flat_one_station", {"held": "Axyz Bxy"}, []),
    ],
)
def test_roles_faces_and_the_flat_earth(algorithm, name, roles, codes):
    path = FAULTS / f"{name}.gkf"
    result = run(algorithm, OBSERVATIONS=path)
    places, sigmas = plain(path, **roles)
    rows = ["ABCD".index(point) for point in result.by_id()]
    assert_allclose(result.array("y x z"), places[rows], rtol=0, atol=1e-4 if "datum" in roles else 2e-6)
    assert [code for code in result.codes if code.startswith(("gama", "records"))] == codes
    if name == "apriori":
        assert_allclose(result.array("sy sx sz"), sigmas[rows], atol=2e-6)


def test_what_departs_from_gama_is_told():
    assert "gama_is_flat" in run("adjustterrestrial", OBSERVATIONS=FAULTS / "face2.gkf", REDUCTION=0).codes
    for name in ("XYz", "apriori"):
        assert read_observations(FAULTS / f"{name}.gkf").findings == ["records_left_out"]


def test_points_that_are_adjusted_in_xy_make_a_plane_network(tmp_path):
    text = (FAULTS / "apriori.gkf").read_text().replace('"xyz"', '"xy"')
    result = run("adjustsurvey", INPUT=written(tmp_path, text))
    assert (result["DOF"], result.rows()[0].get("z")) == (12 - 4 - 4, None)
    assert "gama_unused_coordinate" in result.codes


def band(matrix):
    numbers = " ".join(f"{value:.17g}" for row in range(len(matrix)) for value in matrix[row, row:])
    return f'<cov-mat dim="{len(matrix)}" band="{len(matrix) - 1}">{numbers}</cov-mat>'


@pytest.mark.parametrize(
    ("axes", "turn"), [("ne", [[0, 1], [1, 0]]), ("sw", [[0, -1], [-1, 0]]), ("en", np.eye(2))]
)
def test_vectors_coordinates_and_correlations(tmp_path, axes, turn):
    random, pairs = np.random.default_rng(0), [(0, 1), (1, 2), (2, 0)]
    places = np.array([[100, 200, 10], [400, 250, 14], [300, 600, 22.0]])
    steps = np.array([np.eye(3)[end] - np.eye(3)[start] for start, end in pairs])
    designs = [np.kron(steps, np.eye(3)), np.eye(9)[:6], np.kron(steps, [0, 0, 1])]
    roots = [np.eye(len(design)) * 2 + random.normal(0, 0.5, (len(design),) * 2) for design in designs]
    vectors, given, rises = values = [
        design @ places.ravel() + root @ random.normal(0, 1e-3, len(root))
        for design, root in zip(designs, roots)
    ]
    ends = [f'from="{"ABC"[start]}" to="{"ABC"[end]}"' for start, end in pairs]
    parts = {
        "vectors": [
            f'<vec {item} dx="{x}" dy="{y}" dz="{z}"/>'
            for item, (x, y, z) in zip(ends, vectors.reshape(3, 3))
        ],
        "coordinates": [
            f'<point id="{n}" x="{x}" y="{y}" z="{z}"/>' for n, (x, y, z) in zip("AB", given.reshape(2, 3))
        ],
        "height-differences": [f'<dh {item} val="{value}"/>' for item, value in zip(ends, rises)],
    }
    body = "".join(f'<point id="{name}" adj="xyz"/>' for name in "ABC")
    body += "".join(
        f"<{tag}>{''.join(parts[tag])}{band(root @ root.T)}</{tag}>" for tag, root in zip(parts, roots)
    )
    text = f'<gama-local><network axes-xy="{axes}"><parameters sigma-act="apriori"/><points-observations>'
    path = written(tmp_path, f"{text}{body}</points-observations></network></gama-local>")
    design = np.vstack([np.linalg.solve(root * 1e-3, part) for root, part in zip(roots, designs)])
    right = np.concatenate([np.linalg.solve(root * 1e-3, part) for root, part in zip(roots, values)])
    expected, vtpv = np.linalg.lstsq(design, right, rcond=None)[:2]
    sigmas = np.sqrt(np.diag(np.linalg.inv(design.T @ design))).reshape(3, 3)
    result = run("adjustsurvey", INPUT=path)
    assert (result["DOF"], result["VTPV"]) == (9, pytest.approx(vtpv[0]))
    assert_allclose(
        result.array("x y"), expected.reshape(3, 3)[:, :2] @ np.transpose(turn), rtol=0, atol=1e-7
    )
    assert_allclose(result.array("sx sy"), sigmas[:, :2] @ np.abs(turn), rtol=1e-6)
    assert_allclose(result.array("z").ravel(), expected[2::3], rtol=0, atol=1e-7)
    assert read_survey_files(path).findings == []
    assert run("adjustterrestrial", OBSERVATIONS=path)["DOF"] == 9
    assert "'dim'" in refusal(
        "adjustsurvey", INPUT=written(tmp_path, path.read_text().replace('dim="9"', 'dim="8"'))
    )

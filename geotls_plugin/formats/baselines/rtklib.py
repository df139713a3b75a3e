"""RTKLIB solutions (.pos): the last epoch minus the reference position is one baseline."""

from __future__ import annotations

import re
from pathlib import Path, PureWindowsPath

import numpy as np

from ... import feedback
from ...coordinates.crs.geocentric import east_north_up, to_geocentric
from ...coordinates.crs.systems import WGS84
from ...i18n import tr
from ...numerics.linalg import Array
from ..text import FilePath, file_error, read_lines
from .records import Group, Records, number, symmetric

_RINEX_NAME = re.compile(r"(\w{4})(\d{3}[0a-xA-X](\d\d)?|\d\d[A-Z]{3}_[RSU]_.*)")


def _station(file: str) -> str:
    """The marker in a standard RINEX file name, else the name itself."""
    stem = PureWindowsPath(file).name.split(".")[0]
    found = _RINEX_NAME.fullmatch(stem)
    return found[1] if found else stem


def _words(text: str) -> list[str]:
    return re.split(r"[\s,;]+", text.strip())


def _position(words: list[str]) -> Array:
    """Geocentric, from X Y Z or from latitude, longitude and height, in degrees or sexagesimal."""
    values = [number(word) for word in words]
    if len(values) == 7:
        angles = [np.copysign(abs(d) + m / 60 + s / 3600, d) for d, m, s in (values[:3], values[3:6])]
        values = [*angles, values[6]]
    first, second, third = values
    if np.linalg.norm(values) > 1e6:
        return np.array(values)
    return to_geocentric(np.array([[second, first, third]]), WGS84)[0]


def _solution(heading: str, words: list[str], base: Array) -> tuple[Array, Array, int]:
    """The vector, its covariance and its quality flag. The time always takes two words."""
    width = 7 if "latitude(d'" in heading else 3
    flag, _, *roots = map(number, words[2 + width : 10 + width])
    # Covariances are stored as signed square roots: the three variances, then ab, bc and ca.
    aa, bb, cc, ab, bc, ca = (root * abs(root) for root in roots)
    matrix = symmetric(aa, ab, ca, bb, bc, cc)
    if "e-baseline" in heading:
        axes = east_north_up(base[None])[0]
        return np.array([number(word) for word in words[2:5]]) @ axes, axes.T @ matrix @ axes, int(flag)
    rover = _position(words[2 : 2 + width])
    axes = np.eye(3) if "x-ecef" in heading else east_north_up(rover[None])[0][[1, 0, 2]]
    return rover - base, axes.T @ matrix @ axes, int(flag)


def read_rtklib(path: FilePath) -> Records:
    lines = [(line, text.strip()) for line, text in enumerate(read_lines(path), 1) if text.strip()]
    comments = [text for _, text in lines if text.startswith("%")]
    settings = [
        (key.strip("% "), value.strip()) for key, _, value in (text.partition(":") for text in comments)
    ]
    headings = [text for text in comments if re.search(r"x-ecef\(|latitude\(|e-baseline\(", text)]
    epochs = [(line, text) for line, text in lines if not text.startswith("%")]
    if not headings or not epochs or "ref pos" not in dict(settings):
        raise file_error(
            path,
            tr(
                "A baseline needs the header with '% ref pos', and a solution. Export a relative solution "
                "with its header."
            ),
        )
    if any(re.search(r"/geodetic|=Tokyo", text) for text in comments):
        raise file_error(
            path,
            tr(
                "The heights are above the geoid, or the datum is not WGS 84. Export X, Y, Z or "
                "ellipsoidal heights."
            ),
        )
    try:
        base = _position(_words(dict(settings)["ref pos"]))
        vector, matrix, flag = _solution(headings[-1], _words(epochs[-1][1]), base)
    except ValueError as error:
        raise file_error(path, tr("This record cannot be read."), epochs[-1][0]) from error
    name = Path(path).name
    if flag != 1:
        feedback.warn(
            tr("{name}: the last epoch is not a fixed solution (Q = {flag}).", name=name, flag=flag)
        )
    if not dict(settings).get("pos mode", "static").lower().startswith("static"):
        feedback.warn(
            tr(
                "{name} was not processed in static mode, so its baseline rests on the last epoch alone.",
                name=name,
            )
        )
    files = [_station(value) for key, value in settings if key == "inp file"]
    rover, reference = files[:2] if len(set(files[:2])) == 2 else (Path(path).stem, "base")
    feedback.info(
        tr(
            "{name} stores no station names. From the file names: {base} to {rover}.",
            name=name,
            base=reference,
            rover=rover,
        )
    )
    return Records(
        [Group([reference], [rover], vector[None], matrix)], [], {reference: base, rover: base + vector}
    )

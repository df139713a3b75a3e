"""RTKLIB solutions (.pos): the last epoch minus the reference position is one baseline."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path, PureWindowsPath

import numpy as np

from ...common import feedback
from ...common.findings import Finding
from ...common.i18n import tr
from ...coordinates.crs.geocentric import east_north_up, to_geocentric
from ...coordinates.crs.systems import WGS84
from ...numerics.linalg import Array, deviations
from ..text.encoding import FilePath, file_error, read_lines
from .records import Group, Records, number, symmetric
from .timing import SECONDS_PER_WEEK, gps_seconds

_RINEX_NAME = re.compile(r"(\w{4})(\d{3}[0a-xA-X](\d\d)?|\d\d[A-Z]{3}_[RSU]_.*)")
# Input files that hold no observations: navigation data, orbits, clocks and corrections.
_NOT_OBSERVATIONS = re.compile(
    r"(\.(\d\d[cfghilnpq]|\w?nav|sp3|eph|clk\w*|ionex|inx|sbs|ems|atx|erp|dcb|bia|blq|fcb)|_[A-Z]N\.rnx)"
    r"(\.(gz|z|zip))?$",
    re.IGNORECASE,
)
_LAST_DIGIT = 1e-4  # metres, of a printed standard deviation
_LEAST_EIGENVALUE = 1e-3  # of a correlation matrix, below which rounding has made it singular
_ACCUMULATED = 1 / 3  # a static solution's deviations end below this share of their first size
_LATEST = 1e10  # seconds of GPS time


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


def _covariance(roots: Array, slack: float = 0.0) -> Array:
    """From signed square roots: of the three variances, then of ab, bc and ca. ``slack`` undoes rounding."""
    aa, bb, cc = (roots[:3] + slack) * np.abs(roots[:3] + slack)
    ab, bc, ca = np.sign(roots[3:]) * np.maximum(np.abs(roots[3:]) - slack, 0) ** 2
    return symmetric(aa, ab, ca, bb, bc, cc)


def _is_regular(matrix: Array) -> bool:
    sigmas = deviations(matrix)
    return bool(sigmas.all() and np.linalg.eigvalsh(matrix / sigmas / sigmas[:, None])[0] > _LEAST_EIGENVALUE)


def _quality(heading: str, words: list[str]) -> tuple[int, Array]:
    """An epoch's quality flag and the six roots of its covariance. The time always takes two words."""
    first = 9 if "latitude(d'" in heading else 5
    flag, _, *roots = map(number, words[first : first + 8])
    if len(roots) < 6 or ("age(s)" in heading and len(words) <= first + 8):
        raise ValueError(words)
    return int(flag), np.array(roots)


def _solution(heading: str, words: list[str], base: Array) -> tuple[Array, Array]:
    """The vector, and the geocentric directions of the axes of its covariance."""
    if "e-baseline" in heading:
        axes = east_north_up(base[None])[0]
        return np.array([number(word) for word in words[2:5]]) @ axes, axes
    rover = _position(words[2 : 9 if "latitude(d'" in heading else 5])
    return rover - base, np.eye(3) if "x-ecef" in heading else east_north_up(rover[None])[0][[1, 0, 2]]


def _seconds(text: str) -> float:
    """Of GPS time, from a text that starts with 2005/04/02 00:00:00.0, or with a week and its seconds."""
    day, time = _words(text)[:2]
    if "/" not in day:
        return number(day) * SECONDS_PER_WEEK + number(time)
    return gps_seconds(datetime.strptime(f"{day} {time.partition('.')[0]}", "%Y/%m/%d %H:%M:%S"))


def _times(settings: dict[str, str], epochs: list[str]) -> tuple[float, float] | None:
    """Of the solutions. The header's span is the rover's alone, and serves where there is just one."""
    texts = [epochs[0], epochs[-1]]
    if len(epochs) == 1:
        texts = [settings.get("obs start", ""), settings.get("obs end", "")]
    try:
        start, end = sorted(map(_seconds, texts))
    except ValueError:
        return None
    return (start, end) if 0 < start <= end < _LATEST else None


def _accumulates(heading: str, epochs: list[str]) -> bool:
    """Whether the precision improves from the first fixed epoch on, as only a static solution's does."""
    try:
        early, late = (
            [_quality(heading, _words(text)) for text in part] for part in (epochs[:200], epochs[-9:])
        )
    except ValueError:
        return False
    first = next((np.linalg.norm(roots[:3]) for flag, roots in early if flag == 1), 0.0)
    return bool(np.median([np.linalg.norm(roots[:3]) for _, roots in late]) < _ACCUMULATED * first)


def _findings(
    settings: dict[str, str], comments: list[str], heading: str, epochs: list[str]
) -> Iterator[Finding]:
    if "pos mode" not in settings and not _accumulates(heading, epochs):
        yield Finding(
            "not_static",
            tr(
                "The header names no mode, and RTKLIB's default is kinematic, so the baseline may rest on "
                "the last epoch alone. Process it in static mode."
            ),
        )
    elif not settings.get("pos mode", "static").lower().startswith("static"):
        yield Finding(
            "not_static",
            tr("It was not processed in static mode, so its baseline rests on the last epoch alone."),
        )
    if any(re.search(r"\s-?0\.0+\)$", settings.get(key, "")) for key in ("antenna1", "antenna2")):
        yield Finding(
            "no_antenna_height",
            tr(
                "An antenna height is 0 in the header, so the baseline ends at the antenna and not at the "
                "mark. Unless the antenna sits on the mark, enter its height in RTKLIB, or set the antenna "
                "type to * to take it from the RINEX file."
            ),
        )
    if "latitude(" in heading and not any("/ellipsoidal" in text for text in comments):
        yield Finding(
            "solution_height_unstated",
            tr(
                "The header does not say whether the heights are above the ellipsoid or the geoid. They are "
                "taken as ellipsoidal; otherwise the baseline is tens of metres off. Export X, Y, Z, or the "
                "whole header."
            ),
        )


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
    heading, texts = headings[-1], [text for _, text in epochs]
    try:
        base = _position(_words(dict(settings)["ref pos"]))
        flag, roots = _quality(heading, _words(texts[-1]))
        vector, axes = _solution(heading, _words(texts[-1]), base)
    except ValueError as error:
        raise file_error(path, tr("This record cannot be read."), epochs[-1][0]) from error
    name = Path(path).name
    if flag != 1:
        feedback.warn(
            "float_solution",
            tr("{name}: the last epoch is not a fixed solution (Q = {flag}).", name=name, flag=flag),
            [name],
        )
    matrix = _covariance(roots)
    if not _is_regular(matrix):
        matrix = _covariance(roots, _LAST_DIGIT / 2)
        feedback.info(
            tr("{name}: the covariance was singular, and is mended within its rounding.", name=name)
        )
    inputs = [value for key, value in settings if key == "inp file"]
    files = [_station(file) for file in inputs if not _NOT_OBSERVATIONS.search(file)]
    rover, reference = files[:2] if len(set(files[:2])) == 2 else (Path(path).stem, "base")
    feedback.info(
        tr(
            "{name} stores no station names. From the file names: {base} to {rover}.",
            name=name,
            base=reference,
            rover=rover,
        )
    )
    times = _times(dict(settings), texts)
    return Records(
        baselines=[Group([reference], [rover], vector[None], axes.T @ matrix @ axes, times=times)],
        positions={reference: base, rover: base + vector},
        findings=list(_findings(dict(settings), comments, heading, texts)),
    )

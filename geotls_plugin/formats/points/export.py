"""Lists of points for staking out and for CAD: Netcad, Leica GSI-16, LandXML and plain text."""

from __future__ import annotations

import csv
import io
import os
import re
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Callable, NamedTuple
from xml.sax.saxutils import quoteattr  # nosec: it only writes

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.public import Warned, public
from ...coordinates.border import units_of
from ...coordinates.crs.systems import shortest
from ...coordinates.points import Points, id_text
from ...numerics.linalg import Array
from ..text.columns import FOOT, US_FOOT
from ..text.encoding import FilePath, file_error, shield


@dataclass(frozen=True, eq=False)
class PointExport(Warned):
    """``count`` points were written in the format ``format``, with lengths in ``unit``: m, ift or usft."""

    format: str
    count: int
    unit: str


class _List(NamedTuple):
    """``values`` (n, 2 or 3) are east, north and height in ``unit``."""

    ids: Sequence[str]
    values: Array
    codes: Sequence[str]
    unit: str
    crs: str | None

    def rows(self) -> Iterator[tuple[str, list[float], str]]:
        for row, (name, values, code) in enumerate(zip(self.ids, self.values.tolist(), self.codes)):
            if not row % 20_000:
                feedback.progress(row / len(self.ids))
            yield name, values, code


def _netcad(points: _List) -> Iterator[str]:
    for name, (east, north, *height), code in points.rows():
        yield f'{name} {east:.4f} {north:.4f} {sum(height):.4f} 0 "{code}" "" ""'


def _gsi(points: _List) -> Iterator[str]:
    """The unit's digit 6 is 0.1 mm, and 7 a ten-thousandth of a foot."""
    digit = 6 if points.unit == "m" else 7
    for number, (name, values, code) in enumerate(points.rows(), 1):
        words = [f"11{number % 10_000:04d}+{name:0>16}"]
        words += [f"{81 + axis}..1{digit}{round(value * 1e4):+017d}" for axis, value in enumerate(values)]
        yield "*" + " ".join([*words, f"71....+{code:0>16}"] if code else words) + " "


def _landxml(points: _List) -> Iterator[str]:
    now, foot = datetime.now(), "foot" if points.unit == "ift" else "USSurveyFoot"
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield (
        '<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" '
        f'date="{now:%Y-%m-%d}" time="{now:%H:%M:%S}">'
    )
    yield (
        '<Units><Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" '
        'temperatureUnit="celsius" pressureUnit="milliBars"/></Units>'
        if points.unit == "m"
        else f'<Units><Imperial linearUnit="{foot}" areaUnit="squareFoot" volumeUnit="cubicFeet" '
        'temperatureUnit="fahrenheit" pressureUnit="inHG"/></Units>'
    )
    if points.crs and (epsg := re.fullmatch(r"EPSG:(\d+)", shortest(points.crs))):
        yield f'<CoordinateSystem epsgCode="{epsg[1]}"/>'
    yield "<CgPoints>"
    for name, (east, north, *height), code in points.rows():
        coded = f" code={quoteattr(code)}" if code else ""
        text = " ".join(f"{value:.4f}" for value in (north, east, *height))
        yield f"<CgPoint name={quoteattr(name)}{coded}>{text}</CgPoint>"
    yield "</CgPoints>"
    yield "</LandXML>"


def _text(points: _List) -> Iterator[str]:
    def line(cells: list[str]) -> str:
        text = io.StringIO()
        quoting = csv.QUOTE_ALL if cells[0].startswith(("#", "%", "//")) else csv.QUOTE_MINIMAL
        csv.writer(text, lineterminator="", quoting=quoting).writerow(cells)
        return text.getvalue()

    axes, coded = ("easting", "northing", "height")[: points.values.shape[1]], any(points.codes)
    yield line(["id", *(f"{axis} ({points.unit})" for axis in axes), *["code"] * coded])
    for name, values, code in points.rows():
        yield line([shield(name), *(f"{value:.4f}" for value in values), *[shield(code)] * coded])


class _Writer(NamedTuple):
    """``names`` and ``codes`` are patterns of what the format can hold."""

    title: str
    lines: Callable[[_List], Iterator[str]]
    encoding: str
    names: str
    codes: str
    states_unit: bool = True


_PRINTABLE, _GSI_TEXT = r"[^\x00-\x1f\x7f\ufffe\uffff]*", r"(?!0.)[!-~]{0,16}(?<!-)"  # zeros pad a GSI word
WRITERS = {
    ".ncn": _Writer("Netcad NCN", _netcad, "cp1254", r"(?![#%']|//)[^\s\",;|]+", r'[^"\x00-\x1f,;|]*', False),
    ".gsi": _Writer("Leica GSI-16", _gsi, "ascii", _GSI_TEXT, _GSI_TEXT),
    ".xml": _Writer("LandXML", _landxml, "utf-8", _PRINTABLE, _PRINTABLE),
    ".txt": _Writer("TXT", _text, "utf-8", _PRINTABLE, _PRINTABLE),
}


def _holds(text: str, pattern: str, encoding: str) -> bool:
    return bool(re.fullmatch(pattern, text)) and text.encode(encoding, "replace").decode(encoding) == text


def _require_names(points: Points, writer: _Writer) -> None:
    if unfit := [name for name in points.ids if not _holds(name, writer.names, writer.encoding)]:
        raise points.error(
            tr(
                "The format {format} cannot hold these names: {ids}. Rename the points, or write a .txt or "
                ".xml file. A GSI name has at most 16 plain letters and digits and no leading zero, and a "
                "Netcad name has no space, comma or quote.",
                format=writer.title,
                ids=listed(unfit),
            )
        )


def _fitting_codes(points: Points, codes: Sequence[object] | None, writer: _Writer) -> list[str]:
    texts = [""] * len(points) if codes is None else list(map(id_text, codes))
    if len(texts) != len(points):
        raise points.error(tr("There must be one code for each point."))
    fits = np.array([_holds(text, writer.codes, writer.encoding) for text in texts])
    if not fits.all():
        feedback.warn(
            "code_left_out",
            tr(
                "The format {format} cannot hold the codes of {ids}, so they are left out. Shorten them, or "
                "write a .txt or .xml file.",
                format=writer.title,
                ids=listed(points.named(~fits)),
            ),
            points.named(~fits),
        )
    return [text if fit else "" for text, fit in zip(texts, fits)]


def _in_one_unit(points: Points) -> tuple[Array, str]:
    """All coordinates in the foot of x and y where they have one, and else in metres."""
    units = np.abs(units_of(points.crs, points.size))
    known = {"ift": FOOT, "usft": US_FOOT, "m": 1.0}
    unit = next((name for name, metres in known.items() if abs(units[0] / metres - 1) < 1e-9), "m")
    return points.coordinates * (units / known[unit]), unit


@public
def export_points(points: Points, path: FilePath, *, codes: Sequence[object] | None = None) -> PointExport:
    """Write points on a grid as a list for an instrument or a CAD program, to 0.1 mm.

    Args:
        path: its ending chooses the format: .ncn (Netcad), .gsi (Leica GSI-16), .xml (LandXML) or .txt.
        codes: a feature code for each point.

    Example:
        >>> from geotls_plugin import Points, export_points, read_points
        >>> export_points(Points([[565000.25, 4538000.5, 12.0]], ["P1"]), "stakes.gsi").format
        'Leica GSI-16'
        >>> read_points("stakes.gsi").coordinates.tolist()
        [[565000.25, 4538000.5, 12.0]]
    """
    path = Path(path)
    writer = WRITERS.get(path.suffix.lower())
    if writer is None:
        raise file_error(path, tr("The file's name must end in one of: {endings}.", endings=listed(WRITERS)))
    if points.kind in ("geocentric", "geographic") or points.dimension == 1:
        raise points.error(
            tr("A list for staking out needs east and north on a grid. Convert the points to one first.")
        )
    _require_names(points, writer)
    values, unit = _in_one_unit(points)
    if not writer.states_unit:
        values = points.coordinates
    lines = writer.lines(_List(points.ids, values, _fitting_codes(points, codes, writer), unit, points.crs))
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".geotls") as folder:
            with open(Path(folder, path.name), "w", encoding=writer.encoding, newline="\r\n") as file:
                file.writelines(line + "\n" for line in lines)
            os.replace(Path(folder, path.name), path)
    except OSError as error:
        raise GeoTLSError(
            tr("{name} cannot be written ({cause}).", name=path.name, cause=error.strerror or error)
        ) from error
    return PointExport(writer.title, len(points), unit)

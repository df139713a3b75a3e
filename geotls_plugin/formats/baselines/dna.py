"""DynAdjust's fixed-width DNA files, versions 3.00 and 3.01. Negative numbers touch their neighbours."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...common.i18n import tr
from ..text.encoding import FilePath, file_error, read_lines
from .dynadjust import GNSS_TYPES, DynAdjustFile, Measurement, Sight, coordinates_of, read_scales, station
from .records import number, symmetric

_NAME, _NUMBERS = 20, 62


class _Widths(NamedTuple):
    value: int
    scale: int


_VERSIONS = {"3.00": _Widths(14, 7), "3.01": _Widths(20, 10)}


def _cut(text: str, start: int, width: int, count: int) -> list[str]:
    return [text[start + index * width : start + (index + 1) * width].strip() for index in range(count)]


def _open(path: FilePath) -> tuple[_Widths, str, list[tuple[int, str]]]:
    """The version's widths, the default frame, and the records."""
    texts = read_lines(path)
    lines = [(line, text) for line, text in enumerate(texts, 1) if text.strip()]
    version = lines[0][1].strip()[6:11].strip()
    if version not in _VERSIONS:
        raise file_error(
            path, tr("DNA version {version} is not read. Export it as version 3.01.", version=version)
        )
    last = texts[-1]  # empty where the file ends with its line
    if (
        last[_NUMBERS:].strip()
        and not last[:_NUMBERS].strip()
        and len(last) < _NUMBERS + 4 * _VERSIONS[version].value
    ):
        raise file_error(path, tr("The file ends within a record. Copy or export it again."), len(texts))
    frame = lines[0][1].strip()[29:43].strip()
    return _VERSIONS[version], frame, [(line, text) for line, text in lines[1:] if not text.startswith("*")]


def read_dna_stations(path: FilePath) -> DynAdjustFile:
    (widths, frame, lines), file = _open(path), DynAdjustFile(path)
    for line, text in lines:
        try:
            texts, zone = _cut(text, 27, widths.value, 3), text[27 + 3 * widths.value :][:3]
            file.stations[text[:_NAME].strip()] = station(text[24:27], texts, zone, text[_NAME:23], frame)
        except ValueError as error:
            raise file_error(path, tr("This record cannot be read."), line) from error
    return file


def _gnss(header: str, rest: Iterator[tuple[int, str]], widths: _Widths) -> Measurement:
    """Only a cluster's first member carries the count, the scales and the frame."""
    kind, (_, second, total) = header[0].upper(), _cut(header, 2, _NAME, 3)
    frame, epoch = _cut(header, _NUMBERS + 4 * widths.scale, widths.value, 2)
    scales = read_scales(list(_cut(header, _NUMBERS, widths.scale, 4)))
    item = Measurement(kind, frame, second if kind == "Y" else "XYZ", scales, epoch)

    def three_lines() -> list[list[str]]:
        texts = [next(rest)[1] for _ in range(3)]
        if any(text[:_NUMBERS].strip() for text in texts):
            raise ValueError(texts)
        return [_cut(text, _NUMBERS, widths.value, 4) for text in texts]

    count = 1 if kind == "G" else int(total)
    for member in range(count):
        first, second = _cut(next(rest)[1] if member else header, 2, _NAME, 2)
        item.starts += [] if kind == "Y" else [first]
        item.ends.append(first if kind == "Y" else second)
        x, y, z = three_lines()
        item.values.append(coordinates_of(item.form, [line[0] for line in (x, y, z)]))
        own = symmetric(*map(number, (x[1], y[1], z[1], y[2], z[2], z[3])))
        later = [[list(map(number, line[1:])) for line in three_lines()] for _ in range(count - member - 1)]
        item.rows.append([own, *map(np.array, later)])
    return item


def _sight(line: int, text: str, names: list[str], of_set: int | None = None) -> Sight:
    """A length stands before the columns of an angle's degrees, minutes and seconds."""
    value = text[_NUMBERS:76].strip() or " ".join(
        text[a:b].strip() for a, b in ((76, 80), (80, 82), (82, 90))
    )
    heights = _cut(text, 99, 7, 2) if text[0].upper() in "SVZ" else ["", ""]
    return Sight(
        line, text[0].upper(), names, value, text[90:99].strip(), heights[0], heights[1], str(of_set or "")
    )


def _directions(line: int, header: str, rest: Iterator[tuple[int, str]]) -> list[Sight]:
    """The first record has the station, one target and the number of further ones. Each can be ignored."""
    at, target, count = _cut(header, 2, _NAME, 3)
    sights = [_sight(line, header, [at, target], line)]
    for own, text in [next(rest) for _ in range(int(count))]:
        if text[0].upper() != "D" or text[2 : 2 + _NAME].strip():
            raise ValueError(text)
        if text[1] != "*":
            sights.append(_sight(own, text, [at, _cut(text, 2, _NAME, 3)[2]], line))
    return sights


def _continues(text: str, kind: str) -> bool:
    """Whether a line belongs to the record before it: it has numbers only, or a cluster's next member."""
    first, _, third = _cut(text, 2, _NAME, 3)
    member = (kind in ("X", "Y") and not third) or (kind == "D" and not first)
    return text[0] == " " or (text[0].upper() == kind and member)


def read_dna_measurements(path: FilePath) -> DynAdjustFile:
    (widths, _, lines), file = _open(path), DynAdjustFile(path)
    rest, ignoring = iter(lines), ""
    for line, text in rest:
        if ignoring and _continues(text, ignoring):
            continue
        kind = text[0].upper()
        ignoring = kind if text[1:2] == "*" else ""
        try:
            if not kind.isalpha():
                raise ValueError(text)
            if ignoring:
                file.ignored += 1
            elif kind in GNSS_TYPES:
                file.clusters.append(_gnss(text, rest, widths))
            elif kind == "D":
                file.sights += _directions(line, text, rest)
            else:
                file.sights.append(_sight(line, text, _cut(text, 2, _NAME, 3)))
        except (ValueError, IndexError, StopIteration) as error:
            raise file_error(path, tr("This record cannot be read."), line) from error
    return file

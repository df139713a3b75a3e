"""DynAdjust's fixed-width DNA files, versions 3.00 and 3.01. Negative numbers touch their neighbours."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...common.i18n import tr
from ..text.encoding import FilePath, file_error, read_lines
from .dynadjust import GNSS_TYPES, Measurement, read_scales, station_position
from .records import Records, number, symmetric

_NAME, _NUMBERS = 20, 62


class _Widths(NamedTuple):
    value: int
    scale: int


_VERSIONS = {"3.00": _Widths(14, 7), "3.01": _Widths(20, 10)}


def _cut(text: str, start: int, width: int, count: int) -> list[str]:
    return [text[start + index * width : start + (index + 1) * width].strip() for index in range(count)]


def _open(path: FilePath) -> tuple[_Widths, list[tuple[int, str]]]:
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
    return _VERSIONS[version], [(line, text) for line, text in lines[1:] if not text.startswith("*")]


def read_dna_stations(path: FilePath) -> Records:
    widths, lines = _open(path)
    positions = {}
    for line, text in lines:
        try:
            zone = text[27 + 3 * widths.value :][:3]
            positions[text[:_NAME].strip()] = station_position(
                text[24:27], _cut(text, 27, widths.value, 3), zone
            )
        except ValueError as error:
            raise file_error(path, tr("This record cannot be read."), line) from error
    fixed = [text[:_NAME].strip() for _, text in lines if "C" in text[_NAME:23]]
    return Records(positions=positions, fixed=fixed)


def _gnss(header: str, rest: Iterator[tuple[int, str]], widths: _Widths) -> Measurement:
    """Only a cluster's first member carries the count, the scales and the frame."""
    kind, (_, second, total) = header[0].upper(), _cut(header, 2, _NAME, 3)
    frame, epoch = _cut(header, _NUMBERS + 4 * widths.scale, widths.value, 2)
    scales = read_scales(list(_cut(header, _NUMBERS, widths.scale, 4)))
    item = Measurement(
        kind, ignored=False, frame=frame, cartesian=kind != "Y" or second == "XYZ", scales=scales, epoch=epoch
    )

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
        item.values.append([number(line[0]) for line in (x, y, z)])
        own = symmetric(*map(number, (x[1], y[1], z[1], y[2], z[2], z[3])))
        later = [[list(map(number, line[1:])) for line in three_lines()] for _ in range(count - member - 1)]
        item.rows.append([own, *map(np.array, later)])
    return item


def _continues(text: str, kind: str) -> bool:
    """Whether a line belongs to the record before it: it has numbers only, or a cluster's next member."""
    return text[0] == " " or (kind in "XY" and text[0].upper() == kind and not _cut(text, 2, _NAME, 3)[2])


def read_dna_measurements(path: FilePath) -> list[Measurement]:
    widths, lines = _open(path)
    measurements: list[Measurement] = []
    rest = iter(lines)
    for line, text in rest:
        kind, ignored = text[0].upper(), text[1:2] == "*"
        if measurements and measurements[-1].ignored and _continues(text, measurements[-1].kind):
            continue
        try:
            if not kind.isalpha():
                raise ValueError(text)
            gnss = kind in GNSS_TYPES and not ignored
            measurements.append(_gnss(text, rest, widths) if gnss else Measurement(kind, ignored))
        except (ValueError, IndexError, StopIteration) as error:
            raise file_error(path, tr("This record cannot be read."), line) from error
    return measurements

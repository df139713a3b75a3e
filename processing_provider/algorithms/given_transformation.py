"""The parameters that give a transformation: a file, or typed numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.text.numbers import parse_number
from ...geotls_plugin.formats.transformation_file import read_transformation
from ...geotls_plugin.transformation.parameters import CONVENTIONS, convention_label
from ...geotls_plugin.transformation.plane import plane_transformation
from ...geotls_plugin.transformation.transformation import (
    ROTATION_FORMS,
    Transformation,
    published_transformation,
)
from .. import parameters as p
from ..run import Run


def _numbers(text: str) -> list[float]:
    """Commas separate the numbers; where semicolons do, a comma is a decimal sign."""
    text = text.rstrip(",; ")
    words = re.split(r"\s*[,\s]\s*", text) if ";" not in text else text.replace(",", ".").split(";")
    numbers = [parse_number(word, ".") for word in words]
    if None in numbers:
        raise GeoTLSError(
            tr(
                "'{text}' in the parameters is not a number. Correct it.",
                text=words[numbers.index(None)],
            )
        )
    return [number for number in numbers if number is not None]


def _forward(run: Run) -> Transformation:
    path, text, plane = map(run.text, ("TRANSFORMATION", "PARAMETERS", "PLANE_PARAMETERS"))
    if sum(map(bool, (path, text, plane))) != 1:
        raise GeoTLSError(
            tr("Give either a transformation file, or published parameters, or plane parameters.")
        )
    if path:
        return read_transformation(path)
    if plane:
        return plane_transformation(_numbers(plane))
    convention = run.choice("CONVENTION", CONVENTIONS)
    feedback.info(tr("The rotations are read in this convention: {name}.", name=convention_label(convention)))
    return published_transformation(_numbers(text), convention, run.choice("ROTATION", ROTATION_FORMS))


def chosen(run: Run) -> Transformation:
    return _forward(run).inverse() if run.flag("INVERSE") else _forward(run)


def parameters() -> Iterator[Any]:
    yield p.file(
        "TRANSFORMATION", tr("Transformation file"), tr("The JSON file from 'Estimate transformation'.")
    )
    yield p.text(
        "PARAMETERS",
        tr("Or published parameters"),
        tr(
            "tx,ty,tz,rx,ry,rz,s in metres, arc-seconds and ppm; then the centroid in metres, for "
            "Molodensky-Badekas. They act on geocentric coordinates."
        ),
    )
    yield p.choice(
        "CONVENTION",
        tr("Convention of the published rotations"),
        tr("The two conventions differ in the sign of the rotations. The publisher says which is meant."),
        map(convention_label, CONVENTIONS),
    )
    yield p.text(
        "PLANE_PARAMETERS",
        tr("Or plane parameters"),
        tr(
            "With x east and y north. Four numbers a,b,c,d: x′ = a·x − b·y + c, y′ = b·x + a·y + d. Six "
            "numbers: x′ = a·x + b·y + c, y′ = d·x + e·y + f."
        ),
    )
    yield p.flag(
        "INVERSE",
        tr("Inverse"),
        tr("Transform from the target back to the source, by the exact inverse."),
    )
    yield p.crs(
        "TARGET_CRS",
        tr("Target CRS"),
        tr(
            "The CRS of the result. By default the transformation file's; published parameters give "
            "geocentric coordinates."
        ),
    )
    yield from p.advanced(
        p.choice(
            "ROTATION",
            tr("Form of the published rotation"),
            tr(
                "EPSG defines its parameters by the small-angle matrix. 'Automatic' takes that from 1″ "
                "to 100″, and else the exact one."
            ),
            (tr("Automatic"), tr("Small-angle"), tr("Exact")),
        )
    )

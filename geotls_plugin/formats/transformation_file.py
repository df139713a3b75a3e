"""The transformation as a JSON file."""

from __future__ import annotations

import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.linalg import Array
from ..public import public
from ..transformation.fit import Fit
from ..transformation.models import MODELS
from ..transformation.transformation import Transformation
from .text import FilePath, file_error, read_text

FORMAT = "geotls-transformation/1"


@public
def write_transformation(fit: Fit, path: FilePath) -> None:
    transformation = fit.transformation
    content = {
        "format": FORMAT,
        "model": transformation.model,
        "dimension": transformation.dimension,
        "method": fit.method,
        "matrix": transformation.matrix,
        "translation": transformation.translation,
        "sigma_matrix": transformation.sigma_matrix,
        "sigma_translation": transformation.sigma_translation,
        "variance_factor": fit.variance_factor,
        "dof": fit.dof,
        "variance_components": fit.variance_components and asdict(fit.variance_components),
        "proj": transformation.proj,
        "source_crs": transformation.source_crs,
        "target_crs": transformation.target_crs,
        "geocentric": transformation.geocentric,
        "centroid": transformation.centroid,
        "radius": transformation.radius,
        "source_scale": transformation.source_scale,
        "covariance": transformation.covariance,
    }
    lines = (
        f'  "{key}": {json.dumps(value, default=np.ndarray.tolist, allow_nan=False)}'
        for key, value in content.items()
    )
    Path(path).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def _build(content: dict[str, Any]) -> Transformation:
    """Raises KeyError with the name of an entry that is missing or wrong."""

    def array(key: str, shape: tuple[int, ...], default: Any = None) -> Array:
        try:
            values = np.array(default if content.get(key) is None else content[key], dtype=float)
        except (TypeError, ValueError, OverflowError):
            raise KeyError(key) from None
        if values.shape != shape or not (np.abs(values) < 1e100).all():
            raise KeyError(key)
        return values

    def crs(key: str) -> str | None:
        if not isinstance(content.get(key) or "", str):
            raise KeyError(key)
        return content.get(key) or None

    if content["dimension"] not in (1, 2, 3):
        raise KeyError("dimension")
    if content["model"] not in MODELS:
        raise KeyError("model")
    size = int(content["dimension"])
    entries = size * (size + 1)
    geocentric = array("geocentric", (2,), [size == 3] * 2)
    return Transformation(
        content["model"],
        array("matrix", (size, size)),
        array("translation", (size,)),
        array("centroid", (size,), None if content.get("covariance") else np.zeros(size)),
        covariance=array("covariance", (entries, entries)) if content.get("covariance") else None,
        radius=float(array("radius", ())) if content.get("radius") else None,
        source_scale=abs(float(array("source_scale", (), 1.0))),
        source_crs=crs("source_crs"),
        target_crs=crs("target_crs"),
        geocentric=(bool(geocentric[0]), bool(geocentric[1])),
    )


@public
def read_transformation(path: FilePath) -> Transformation:
    """Read what ``write_transformation`` wrote."""
    try:
        content = json.loads(read_text(path))
    except (json.JSONDecodeError, RecursionError) as error:
        raise file_error(
            path, tr("The file is cut short or is not JSON. Estimate the transformation again.")
        ) from error
    version = content.get("format") if isinstance(content, dict) else None
    if not str(version).startswith("geotls-transformation/"):
        raise file_error(path, tr("This is not a GeoTLS transformation file."))
    if version != FORMAT:
        raise file_error(
            path, tr("The file has the later format {format}. Update GeoTLS to read it.", format=version)
        )
    try:
        return replace(_build(content), name=Path(path).name)
    except KeyError as error:
        raise file_error(
            path,
            tr("The entry '{key}' is missing, or does not suit the file's dimension.", key=error.args[0]),
        ) from error

"""The transformation as a JSON file.

Format 2 adds the entries "frame" and "surface", and is written only where one of them, or the site
calibration, is needed. A program that knows format 1 alone then refuses the file instead of misreading it.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..common import limits
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..common.public import public
from ..numerics.kriging import KERNELS, PLANE_TERMS, Interpolant, Kernel
from ..numerics.linalg import Array
from ..transformation.frame import WorkingFrame
from ..transformation.models import MODELS, Model
from ..transformation.result import Fit
from ..transformation.surface import PARTS, Chart, Surface
from ..transformation.transformation import Transformation
from .text.encoding import FilePath, file_error, read_text

FAMILY = "geotls-transformation/"
FORMATS = (f"{FAMILY}1", f"{FAMILY}2")
_SIDES = ("source", "target")
_LARGEST = 1e100  # whose square is still a number


def _surface_entries(surface: Surface) -> dict[str, Any]:
    parts = {
        name: {
            "variance": part.kernel.variance,
            "length": part.kernel.length,
            "scatter": part.scatter,
            "plane": part.plane,
            "weights": part.weights,
            "noise": part.noise,
        }
        for name, part in surface.parts.items()
    }
    return {"method": surface.method, "origin": surface.chart.origin, "nodes": surface.nodes, **parts}


@public
def write_transformation(fit: Fit, path: FilePath) -> None:
    """Store an estimated transformation, with its covariance and its surface, as JSON. Lengths are metres.

    Example:
        >>> import tempfile
        >>> from pathlib import Path
        >>> from geotls_plugin import Points, estimate_transformation, write_transformation
        >>> fit = estimate_transformation(Points([10.0, 20.0]), Points([10.5, 20.5]))
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     write_transformation(fit, f"{folder}/heights.json")
        ...     print(Path(folder, "heights.json").read_text().splitlines()[1].strip())
        "format": "geotls-transformation/1",
    """
    transformation, surface = fit.transformation, fit.transformation.surface
    content: dict[str, Any] = {
        "format": FORMATS[0],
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
        "proj": transformation.proj or None,
        "source_crs": transformation.source_crs,
        "target_crs": transformation.target_crs,
        "geocentric": transformation.geocentric,
        "centroid": transformation.centroid,
        "radius": transformation.radius,
        "source_scale": transformation.source_scale,
        "covariance": transformation.covariance,
    }
    if any(transformation.height_kinds):
        content["heights"] = dict(zip(_SIDES, transformation.height_kinds))
    if surface or transformation.model == "site" or transformation.frame != WorkingFrame():
        content["format"] = FORMATS[1]
        content["frame"] = asdict(transformation.frame)
        content["surface"] = surface and _surface_entries(surface)
    lines = (
        f'  "{key}": {json.dumps(value, default=np.ndarray.tolist, allow_nan=False)}'
        for key, value in content.items()
    )
    Path(path).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


class _Entries:
    """A JSON object. Each method raises KeyError with the name of an entry that is missing or wrong."""

    def __init__(self, content: dict[str, Any]) -> None:
        self.content = content

    def has(self, key: str) -> bool:
        return bool(self.content.get(key))

    def part(self, key: str) -> _Entries:
        if not isinstance(self.content[key], dict):
            raise KeyError(key)
        return _Entries(self.content[key])

    def choice(self, key: str, choices: Sequence[Any]) -> Any:
        if self.content[key] not in choices:
            raise KeyError(key)
        return self.content[key]

    def text(self, key: str) -> str | None:
        if not isinstance(self.content.get(key) or "", str):
            raise KeyError(key)
        return self.content.get(key) or None

    def array(
        self, key: str, shape: tuple[int, ...], default: Any = None, *, least: float = -_LARGEST
    ) -> Array:
        try:
            values = np.array(default if self.content.get(key) is None else self.content[key], dtype=float)
        except (TypeError, ValueError, OverflowError):
            raise KeyError(key) from None
        if values.shape != shape or not ((values >= least) & (values < _LARGEST)).all():
            raise KeyError(key)
        return values

    def pair(self, key: str, default: Any = None) -> tuple[float, float]:
        first, second = self.array(key, (2,), default).tolist()
        return first, second


def _frame(entries: _Entries, dimension: int) -> WorkingFrame:
    return WorkingFrame(
        east_north=entries.choice("east_north", (False, True)),
        on_grid=entries.choice("on_grid", (False, dimension == 3)),
        placed=entries.choice("placed", (False, dimension == 1)),
        origin=entries.pair("origin") if entries.has("origin") else None,
    )


def _surface(entries: _Entries, model: Transformation) -> Surface:
    count = len(entries.content["nodes"]) if isinstance(entries.content["nodes"], list) else 0
    if not PLANE_TERMS < count <= limits.SURFACE_POINTS or len(model.matrix) == 1:
        raise KeyError("nodes")
    nodes = entries.array("nodes", (count, len(model.matrix)))
    chart = Chart(entries.pair("origin"), geocentric=model.geocentric[0])
    places, parts = chart.places(nodes), {}
    if not Model("affine", 2).is_determined(places):
        raise KeyError("nodes")
    for name in {1: ["height"], 2: ["plane"], 3: ["plane", "height"]}[model.dimension]:
        part, width = entries.part(name), len(PARTS[name])
        variance, length = (float(part.array(key, (), least=1 / _LARGEST)) for key in ("variance", "length"))
        parts[name] = Interpolant(
            kernel=Kernel(entries.choice("method", KERNELS), variance, length),
            places=places,
            noise=part.array("noise", (count,), least=0.0),
            weights=part.array("weights", (count, width)),
            plane=part.array("plane", (PLANE_TERMS, width)),
            scatter=float(part.array("scatter", (), least=0.0)),
        )
    return Surface(nodes, chart, parts, to_geocentric=model.geocentric[1])


def _had_unit_weights(entries: _Entries, model: Transformation) -> bool:
    """Version 1.0 stored the variance factor of such a fit as "source_scale", which it says nothing about.

    With unit weights in both systems, the shift at the centroid has the covariance s₀² (I + M Mᵀ) / n.
    """
    dof, size = entries.content.get("dof"), len(model.matrix)
    if model.covariance is None or not isinstance(dof, int) or not 0 < dof < _LARGEST:
        return False
    count = (dof + Model(model.model, size).unknowns) / size
    expected = model.source_scale * (size + np.vdot(model.matrix, model.matrix)) / count
    return bool(np.isclose(np.diag(model.covariance)[:: size + 1].sum(), expected, rtol=1e-6, atol=0))


def _build(entries: _Entries) -> Transformation:
    dimension, is_second = (
        int(entries.choice("dimension", (1, 2, 3))),
        entries.content["format"] == FORMATS[1],
    )
    frame = _frame(entries.part("frame"), dimension) if is_second else WorkingFrame()
    size = 3 if frame.placed else dimension
    width, has_covariance = size * (size + 1), entries.has("covariance")
    from_geocentric, to_geocentric = entries.pair("geocentric", [dimension == 3] * 2)
    model = Transformation(
        model=entries.choice("model", MODELS),
        matrix=entries.array("matrix", (size, size)),
        translation=entries.array("translation", (size,)),
        centroid=entries.array("centroid", (size,), None if has_covariance else np.zeros(size)),
        covariance=entries.array("covariance", (width, width)) if has_covariance else None,
        radius=float(entries.array("radius", ())) if entries.has("radius") else None,
        source_scale=abs(float(entries.array("source_scale", (), 1.0))),
        source_crs=entries.text("source_crs"),
        target_crs=entries.text("target_crs"),
        geocentric=(bool(from_geocentric) and dimension == 3, bool(to_geocentric) and dimension == 3),
        frame=frame,
    )
    if entries.has("heights"):
        kinds = (
            entries.part("heights").choice(side, (None, "ellipsoidal", "orthometric")) for side in _SIDES
        )
        model = replace(model, height_kinds=tuple(kinds))
    if not is_second:
        return replace(model, source_scale=1.0) if _had_unit_weights(entries, model) else model
    # The entry is null where there is no surface, so a file that has lost it is noticed.
    has_surface = entries.content["surface"] is not None
    return replace(model, surface=_surface(entries.part("surface"), model)) if has_surface else model


def _spoilt(path: FilePath, key: str) -> GeoTLSError:
    return file_error(
        path, tr("The entry '{key}' is missing, or does not suit the file's dimension.", key=key)
    )


@public
def read_transformation(path: FilePath) -> Transformation:
    """Read what ``write_transformation`` wrote, in this version or an earlier one.

    Returns:
        A ``Transformation``, for ``apply_transformation``, ``convert_coordinates`` and ``export_grid``.

    Example:
        >>> import tempfile
        >>> from geotls_plugin import Points, estimate_transformation
        >>> from geotls_plugin import read_transformation, write_transformation
        >>> fit = estimate_transformation(Points([10.0, 20.0]), Points([10.5, 20.5]))
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     write_transformation(fit, f"{folder}/heights.json")
        ...     read_transformation(f"{folder}/heights.json").proj
        '+proj=affine +zoff=0.5'
    """
    text = read_text(path)
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise file_error(
            path, tr("The file is cut short or is not JSON. Estimate the transformation again.")
        ) from error
    version = content.get("format") if isinstance(content, dict) else None
    if not str(version).startswith(FAMILY):
        raise file_error(path, tr("This is not a GeoTLS transformation file."))
    if version not in FORMATS:
        raise file_error(
            path, tr("The file has the later format {format}. Update GeoTLS to read it.", format=version)
        )
    try:
        return replace(_build(_Entries(content)), name=Path(path).name)
    except KeyError as error:
        raise _spoilt(path, error.args[0]) from error

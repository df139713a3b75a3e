"""PROJ pipelines as text: the steps between a CRS and its degrees, and running a pipeline."""

from __future__ import annotations

import numpy as np
from pyproj import Transformer
from pyproj.exceptions import ProjError

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array
from .geocentric import earth_of, transformed
from .thread import on_proj_thread


@on_proj_thread
def steps_to_radians(crs: str) -> list[str]:
    """The steps from x and y, in the order of QGIS, to radians east of Greenwich and north. z passes."""
    earth = earth_of(crs)
    definition = earth.require_projection().to_proj4()
    if not definition:
        raise GeoTLSError(tr("PROJ cannot compute with the CRS {crs}.", crs=earth.facts.name))
    steps = [step.strip() for step in definition.split("+step")]
    steps = [step for step in steps if step not in ("+proj=pipeline", "+proj=noop")]
    if meridian := earth.facts.prime_meridian:
        steps.append(f"+proj=affine +xoff={meridian!r}")
    if steps[-1:] == ["+proj=unitconvert +xy_in=rad +xy_out=deg"]:
        return steps[:-1]
    return [*steps, "+proj=unitconvert +xy_in=deg +xy_out=rad"]


def reversed_steps(steps: list[str]) -> list[str]:
    """The steps that undo ``steps``."""
    return [step[len("+inv ") :] if step.startswith("+inv ") else f"+inv {step}" for step in steps[::-1]]


def semi_axes(crs: str) -> tuple[float, float]:
    """Of the CRS's ellipsoid, in metres."""
    return earth_of(crs).semi_axes


@on_proj_thread
def run_pipeline(pipeline: str, coordinates: Array) -> Array:
    """(n, 3) coordinates through a pipeline. Those that PROJ cannot convert become infinite."""
    try:
        return np.column_stack(transformed(Transformer.from_pipeline(pipeline), *coordinates.T))
    except ProjError as error:
        raise GeoTLSError(tr("PROJ cannot run the pipeline: {cause}", cause=error)) from error

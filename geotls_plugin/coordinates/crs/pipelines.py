"""PROJ pipelines as text: the steps between a CRS and its degrees, and running a pipeline."""

from __future__ import annotations

import numpy as np
from pyproj import Transformer
from pyproj.exceptions import ProjError

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array
from .systems import degrees_transformer, describe, horizontal, prime_meridian, transformed
from .thread import on_proj_thread


@on_proj_thread
def steps_to_radians(crs: str) -> list[str]:
    """The steps from x and y, in the order of QGIS, to radians east of Greenwich and north. z passes."""
    transformer = degrees_transformer(crs)
    definition = transformer.to_proj4() if transformer else None
    if not definition:
        raise GeoTLSError(tr("PROJ cannot compute with the CRS {crs}.", crs=describe(crs).name))
    steps = [step.strip() for step in definition.split("+step")]
    steps = [step for step in steps if step not in ("+proj=pipeline", "+proj=noop")]
    if meridian := prime_meridian(crs):
        steps.append(f"+proj=affine +xoff={meridian!r}")
    if steps[-1:] == ["+proj=unitconvert +xy_in=rad +xy_out=deg"]:
        return steps[:-1]
    return [*steps, "+proj=unitconvert +xy_in=deg +xy_out=rad"]


def reversed_steps(steps: list[str]) -> list[str]:
    """The steps that undo ``steps``."""
    return [step[len("+inv ") :] if step.startswith("+inv ") else f"+inv {step}" for step in steps[::-1]]


@on_proj_thread
def semi_axes(crs: str) -> tuple[float, float]:
    """Of the CRS's ellipsoid, in metres."""
    ellipsoid = horizontal(crs).ellipsoid
    if ellipsoid is None:
        raise GeoTLSError(tr("'{crs}' is not tied to the Earth. Pick another CRS.", crs=describe(crs).name))
    return ellipsoid.semi_major_metre, ellipsoid.semi_minor_metre


@on_proj_thread
def run_pipeline(pipeline: str, coordinates: Array) -> Array:
    """(n, 3) coordinates through a pipeline. Those that PROJ cannot convert become infinite."""
    try:
        return np.column_stack(transformed(Transformer.from_pipeline(pipeline), *coordinates.T))
    except ProjError as error:
        raise GeoTLSError(tr("PROJ cannot run the pipeline: {cause}", cause=error)) from error

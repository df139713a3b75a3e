"""A transformation as a grid file and the PROJ pipeline through it, checked by running that pipeline."""

from __future__ import annotations

import os
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError, require_positive
from ...common.i18n import tr
from ...common.public import Warned, public
from ...coordinates.crs.geocentric import to_degrees
from ...coordinates.crs.pipelines import reversed_steps, run_pipeline, semi_axes, steps_to_radians
from ...coordinates.crs.systems import describe
from ...numerics.linalg import Array
from ...transformation.frame import chart_scales
from ...transformation.grid import GOAL, Lattice, Shifts, choose_lattice, lengths
from ...transformation.grid_sampling import sample
from ...transformation.transformation import Transformation
from ..text.encoding import FilePath, file_error
from .geotiff import geotiff_bytes
from .ntv2 import ntv2_bytes

_ENDS_A_NAME = set("#;\t\n")  # in a PROJ string, even between quotation marks


@dataclass(frozen=True, eq=False)
class GridExport(Warned):
    """A grid file that has been written.

    Attributes:
        max_error: metres, the farthest that PROJ put a point from where the transformation does.
        spacing: metres between the rows of nodes.
        bounds: west, south, east and north, in degrees. Outside them PROJ gives no result.
        horizontal, vertical: which shifts the file holds.

    Example:
        >>> import tempfile
        >>> from geotls_plugin import estimate_transformation, export_grid, read_points
        >>> old = read_points("examples/distortion/ed50.csv", crs="EPSG:2320")
        >>> new = read_points("examples/distortion/turef.csv", crs="EPSG:5254")
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     grid = export_grid(estimate_transformation(old, new).transformation, f"{folder}/town.tif")
        >>> grid.horizontal, grid.vertical
        (True, False)
    """

    path: Path
    source_crs: str
    target_crs: str
    horizontal: bool
    vertical: bool
    spacing: float
    bounds: tuple[float, ...]
    max_error: float

    @property
    def pipeline(self) -> str:
        """For PROJ, from the source's coordinates to the target's, east first.

        It is empty where PROJ cannot spell the file's path.
        """
        text = os.path.abspath(self.path)
        if set(text) & _ENDS_A_NAME:
            return ""
        name = '"{}"'.format(text.replace('"', '""')) if set(text) & set(' "+') else text
        steps = _to_radians(self.source_crs)
        if self.vertical:  # first, since the grid lies on the source's datum
            steps.append(f"+proj=vgridshift +grids={name} +multiplier=1")
        if self.horizontal:
            steps.append(f"+proj=hgridshift +grids={name}")
        return " +step ".join(["+proj=pipeline", *steps, *reversed_steps(_to_radians(self.target_crs))])


def _to_radians(crs: str) -> list[str]:
    """The steps from a CRS's coordinates to radians and metres of height."""
    facts = describe(crs)
    if facts.kind == "geocentric":
        return ["+inv +proj=cart +a={!r} +b={!r}".format(*semi_axes(crs))]
    to_metres = [] if facts.height_unit == 1 else [f"+proj=affine +s33={facts.height_unit!r}"]
    return [*to_metres, *steps_to_radians(crs)]


def _require_grid_name(path: Path) -> None:
    """Refuse a path that PROJ could not use, or whose format is not known."""
    if path.suffix.lower() not in (".gsb", ".tif", ".tiff"):
        raise file_error(path, tr("A grid's name must end in .gsb for NTv2, or in .tif for GeoTIFF."))
    if "," in os.path.abspath(path):
        raise file_error(path, tr("PROJ cannot open a grid whose path has a comma. Choose another place."))


def _axes(transformation: Transformation, is_ntv2: bool) -> Array:
    """A mask of what the file gets, among longitude, latitude and height."""
    horizontal, vertical = transformation.dimension > 1, transformation.dimension != 2
    if is_ntv2 and not horizontal:
        raise GeoTLSError(tr("NTv2 holds no heights. Write a GeoTIFF, whose name ends in .tif."))
    if is_ntv2 and vertical:
        feedback.warn(
            "ntv2_heights",
            tr("NTv2 holds no heights, so this grid leaves them alone. A GeoTIFF (.tif) changes them too."),
        )
    return np.array([horizontal, horizontal, vertical and not is_ntv2])


def _error_through_proj(grid: GridExport, shifts: Shifts, places: Array, axes: Array) -> float:
    given, expected = shifts.pairs(places)
    found = run_pipeline(grid.pipeline, given)
    if not np.isfinite(found).all():
        raise GeoTLSError(
            tr("PROJ gives no result through the grid. Check that both inputs of the fit had the right CRS.")
        )
    differences = to_degrees(found, grid.target_crs) - to_degrees(expected, grid.target_crs)
    return float(lengths(differences * axes, places).max())


def _measured(grid: GridExport, content: bytes, shifts: Shifts, lattice: Lattice) -> float:
    """The largest error through PROJ, on a copy: PROJ may remember an earlier file of the grid's own name."""
    axes = np.array([True, True, grid.vertical])
    with tempfile.TemporaryDirectory(prefix="geotls-grid-") as folder:
        copy = replace(grid, path=Path(folder, f"grid{grid.path.suffix}"))
        copy.path.write_bytes(content)
        between_nodes = _error_through_proj(copy, shifts, shifts.on_ground(shifts.probes(lattice)), axes)
        at_own_heights = _error_through_proj(copy, shifts, shifts.known, axes)
    if between_nodes > GOAL:
        feedback.warn(
            "grid_coarse",
            tr(
                "The grid departs from the transformation by up to {error:.1f} mm. Use a smaller SPACING, or "
                "none. If it was chosen for you, the surface is too rough for a grid of this area: choose "
                "collocation, look for a blunder in the common points, or export smaller areas.",
                error=between_nodes * 1e3,
            ),
        )
    if shifts.transformation.geocentric[0]:
        change = shifts.change_with_height(100.0, axes)
        message = tr(
            "A transformation in space also depends on the height. The grid holds for {height:.0f} m, and is "
            "about {error:.1f} mm off for each 100 m above or below that. For grids that hold at every "
            "height, estimate in the plane and the heights apart.",
            height=shifts.height,
            error=change * 1e3,
        )
        # Only a surface keeps the heights of the common points.
        is_off = at_own_heights > max(GOAL, between_nodes) if shifts.transformation.surface else change > GOAL
        feedback.warn_or_note(is_off, "grid_at_one_height", message)
    return max(between_nodes, at_own_heights)


def _source_heights(transformation: Transformation) -> str | None:
    """The kind that a geoid starts from, where either list of its fit said which it has."""
    source, target = transformation.height_kinds
    return source or {"ellipsoidal": "orthometric", "orthometric": "ellipsoidal"}.get(str(target))


def build_grid(transformation: Transformation, path: Path, spacing: float | None) -> tuple[GridExport, bytes]:
    """What ``export_grid`` gives, and the bytes that it writes."""
    _require_grid_name(path)
    if spacing is not None:
        require_positive(spacing, "SPACING")
    is_ntv2 = path.suffix.lower() == ".gsb"
    shifts, axes = Shifts(transformation), _axes(transformation, is_ntv2)
    lattice = choose_lattice(shifts, axes, spacing)
    values, systems = sample(shifts, lattice), (shifts.source_crs, shifts.target_crs)
    content = (
        ntv2_bytes(lattice, values, *systems)
        if is_ntv2
        else geotiff_bytes(
            lattice, values, *systems, axes=axes, source_heights=_source_heights(transformation)
        )
    )
    grid = GridExport(
        path=path,
        source_crs=shifts.source_crs,
        target_crs=shifts.target_crs,
        horizontal=bool(axes[0]),
        vertical=bool(axes[2]),
        spacing=float(lattice.step[1] * chart_scales((0.0, 0.0))[1]),
        bounds=(*lattice.corner.tolist(), *lattice.last.tolist()),
        max_error=np.nan,
    )
    if not grid.pipeline:
        feedback.warn(
            "grid_path",
            tr(
                "PROJ cannot open a grid whose path has # or a semicolon, so there is no pipeline, and QGIS "
                "cannot use the grid. Export it to another folder. Other programs can read it where it is."
            ),
        )
    return replace(grid, max_error=_measured(grid, content, shifts, lattice)), content


@public
def export_grid(
    transformation: Transformation, path: FilePath, *, spacing: float | None = None
) -> GridExport:
    """Write a transformation, with its surface, as a grid that PROJ, QGIS and other programs can use.

    Args:
        path: ending in .gsb for NTv2, which holds horizontal shifts, or in .tif for GeoTIFF, which holds
            those, the shifts of heights, or both.
        spacing: of the nodes, in metres. By default it is chosen for an error of at most 1 mm.

    Returns:
        A ``GridExport``, with the ``pipeline`` for PROJ and the ``max_error`` measured through it.

    Example:
        >>> import tempfile
        >>> from geotls_plugin import estimate_transformation, export_grid, read_points
        >>> old = read_points("examples/distortion/ed50.csv", crs="EPSG:2320")
        >>> new = read_points("examples/distortion/turef.csv", crs="EPSG:5254")
        >>> fit = estimate_transformation(old, new, interpolation="collocation")
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     export_grid(fit.transformation, f"{folder}/town.gsb").max_error < 0.001
        True
    """
    grid, content = build_grid(transformation, Path(path), spacing)
    grid.path.write_bytes(content)
    return grid

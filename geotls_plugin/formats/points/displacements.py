"""Displacements as the columns of a layer, and back, for strain analysis."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...coordinates.points import Points
from ...deformation.analysis import Deformation
from ...deformation.strain import Displacements, horizontal_displacements
from ...numerics.covariance import BlockCovariance, Covariance, FullCovariance, valid_blocks
from ..covariances.files import CovarianceFile, read_covariance
from ..text.encoding import FilePath, file_error
from ..text.table import Table

_OWN = {"q_ee": (0, 0), "q_en": (0, 1), "q_nn": (1, 1)}
_CROSS = {"q_e_scale": (0, 0), "q_n_scale": (1, 0), "q_e_rot": (0, 1), "q_n_rot": (1, 1)}
_DATUM = ("q_scale", "q_rot")
# Shapefiles keep 15 decimals, so these variances are stored in mm² and ppm².
_MILLIMETRE, _PPM = 1e-3, 1e-6


def strain_columns(result: Deformation) -> dict[str, Any]:
    """What ``read_displacements`` needs beside de and dn."""
    count = len(result.points)
    columns = {"dof": np.full(count, result.dof if math.isfinite(result.dof) else np.nan)}
    if result.site.dimension == 1:
        return columns
    # Fields cannot hold the correlations of a full matrix, and the datum's stay empty to say so.
    own, cross, datum = result.local_blocks, np.full((count, 2, 2), np.nan), np.full(2, np.nan)
    if not result.is_correlated and (field := horizontal_displacements(result)).covariance:
        own, cross, datum = field.covariance.blocks, field.datum_cross, field.datum
    return {
        **columns,
        **{name: own[:, i, j] / _MILLIMETRE**2 for name, (i, j) in _OWN.items()},
        **{name: cross[:, i, j] / (_MILLIMETRE * _PPM) for name, (i, j) in _CROSS.items()},
        **{name: np.full(count, value / _PPM**2) for name, value in zip(_DATUM, datum)},
    }


def displacement_covariance(result: Deformation) -> CovarianceFile:
    """The full covariance along those of east, north and up that were analysed."""
    size = result.site.dimension
    full = FullCovariance(result.datum.covariance(), size)
    return CovarianceFile(
        full.mapped(result.site.to_local[:, result.site.local_known]).dense(), result.points.ids
    )


def read_displacements(
    table: Table, points: Points, covariance_path: FilePath | None = None
) -> Displacements:
    """From our own columns; else from de and dn with sde and sdn, taken as independent."""
    names = {name.lower(): index for index, name in enumerate(table.columns)}

    def numbers(*wanted: str) -> Any:
        present = all(name in names for name in wanted)
        return (
            np.column_stack([table.numbers(names[name], blanks=True) for name in wanted]) if present else None
        )

    vectors, sigmas, dof = numbers("de", "dn"), numbers("sde", "sdn"), numbers("dof")
    if vectors is None:
        raise table.error(
            tr("The fields de and dn are missing. Use the displacements of a deformation analysis.")
        )
    covariance: Covariance | None = None
    datum, cross = np.zeros(2), np.zeros((len(table), 2, 2))
    exact = bool(covariance_path)
    if covariance_path:
        rows, full = read_covariance(covariance_path).locate(points.ids, covariance_path)
        if len(rows) < len(points) or full.blocks.shape[1] < 2:
            raise file_error(covariance_path, tr("This is not the covariance of these displacements."))
        covariance = full.along([0, 1])
    elif (own := numbers(*_OWN, *_CROSS, *_DATUM)) is not None:
        ee, en, nn, e_scale, n_scale, e_rotation, n_rotation, scale, rotation = own.T
        covariance = BlockCovariance(np.array([[ee, en], [en, nn]]).transpose(2, 0, 1) * _MILLIMETRE**2)
        if exact := bool(np.isfinite(own).all()):
            cross = np.array([[e_scale, e_rotation], [n_scale, n_rotation]]).transpose(2, 0, 1)
            cross *= _MILLIMETRE * _PPM
            datum = np.array([scale[0], rotation[0]]) * _PPM**2
    elif sigmas is not None:
        covariance = BlockCovariance.diagonal(sigmas * np.abs(sigmas))  # a negative one is refused below
    if covariance and not exact and not np.isnan(vectors).all():
        feedback.warn(
            "correlations_missing",
            tr(
                "The correlations between the displacements are not known, so the precision and the tests of "
                "the strain are approximate. Give the covariance file of the deformation analysis."
            ),
        )
    if covariance and not np.isnan(vectors).all() and not (valid := valid_blocks(covariance.blocks)).all():
        raise table.error(
            tr("The precision of the displacement is missing or negative."), int(valid.argmin())
        )
    known = dof is not None and dof[0, 0] > 0
    return Displacements(points, vectors, covariance, datum, cross, float(dof[0, 0]) if known else math.inf)

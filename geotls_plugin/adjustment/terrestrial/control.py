"""What the given coordinates do: hold a point, weigh in as control, set the datum, or only approximate."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import median_low
from typing import Any, NamedTuple, Optional

import numpy as np
from scipy import sparse

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...coordinates.border import as_geocentric, earth_crs, in_crs, require_unswapped, to_grid
from ...coordinates.crs.systems import geographic_crs, same_crs
from ...coordinates.matching import find_rows, id_list, rows_of, warn_of_near_ids
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ...numerics.linalg import Array, diagonals
from .frame import EarthFrame, Frame, HeightFrame
from .network import AXES, Network

Ids = Optional[Iterable[object]]

# A free GNSS adjustment gives a singular covariance, in which the control's centroid has no error. This
# share of the variances is added, so that the matrix has an inverse and holds the centroid all but exactly.
_FLOOR = 1e-7
_NO_VARIANCE = 1e-14  # m²: what rounding leaves of a fixed station's 0


class Roles(NamedTuple):
    """The ids that the user names. With ``free``, the stations' precision does not make them control."""

    fixed: Ids = None
    fixed_plane: Ids = None
    fixed_height: Ids = None
    datum: Ids = None
    free: bool = False


@dataclass(frozen=True, eq=False)
class Control:
    """Arrays are over the network's points, in the frame.

    Attributes:
        given: (n, 3), NaN where no coordinate was given.
        fixed: (n, 3), the coordinates that are held.
        weighted: the unknowns that were given with a precision, and ``weights`` their weight matrix.
        datum: the points that were named as datum stations.
        geocentric: the stations' CRS, where they were geocentric.
    """

    frame: Frame
    given: Array
    fixed: Array
    weighted: Array
    weights: sparse.csr_matrix
    datum: Array
    geocentric: str | None = None

    @property
    def anchored(self) -> Array:
        """(n, 3): fixed or weighted."""
        anchored = self.fixed.copy()
        anchored.flat[self.weighted] = True
        return anchored


def _levelled(points: Points) -> Points:
    """Geocentric points as geographic ones, whose third coordinate is the height."""
    if points.kind != "geocentric":
        require_unswapped(points)
        return points
    crs = str(earth_crs(points))
    return in_crs(as_geocentric(points.replace(crs=crs)), geographic_crs(crs))


def _stored(network: Network, lists: Sequence[Points]) -> Array:
    """(n, 3) as the CRS has them, with NaN for what is not given."""
    stored = np.full((len(network.ids), 3), np.nan)
    unused = []
    for points in lists:
        rows = rows_of(network.ids, points.ids)
        stored[rows[rows >= 0, None], AXES[points.size]] = points.coordinates[rows >= 0]
        unused += points.named(rows < 0)
    if lists and np.isnan(stored).all():
        raise lists[0].error(
            tr(
                "None of these stations ({ids}) is among the observed points ({observed}). Pick the id "
                "field.",
                ids=listed(unused, 3),
                observed=listed(network.ids, 3),
            )
        )
    if unused:
        feedback.info(tr("Not observed, and so left out: {ids}.", ids=listed(unused, 200)))
        new = [name for name, bare in zip(network.ids, np.isnan(stored).all(axis=1)) if bare]
        sides = [0] * len(unused) + [1] * len(new)  # only a station and an observed point can be one
        warn_of_near_ids([*unused, *new], sides, place=lists[-1].name)
    return stored


def completed(coordinates: Array) -> Array:
    """With a usual value of its column in the place of each NaN, so that it can be converted."""
    # One that occurs: the mean of two longitudes beside 180° is on the far side of the Earth.
    known = [column[~np.isnan(column)].tolist() for column in coordinates.T]
    usual = [median_low(values) if values else 0.0 for values in known]
    return np.where(np.isnan(coordinates), usual, coordinates)


def _frame(
    network: Network, lists: Sequence[Points], stored: Array, reduce: bool, undulation: float
) -> Frame:
    placed = [points for points in lists if points.size > 1]
    crs = (placed or lists)[0].crs if lists else None
    if not all(same_crs(points.crs, crs) for points in placed):
        raise GeoTLSError(tr("The lists of stations must be in one CRS. Convert them first."))
    if not network.observed[:, 0].any():
        return HeightFrame(crs)
    if np.isnan(stored[:, 0]).all():
        return Frame(None)
    if crs and (placed[0].kind == "geographic" or (placed[0].kind == "projected" and reduce)):
        return EarthFrame(crs, completed(stored), undulation)
    return Frame(crs)


def _fixed(network: Network, given: Array, roles: Roles) -> Array:
    fixed = np.zeros(given.shape, bool)
    for ids, axes in ((roles.fixed, [0, 1, 2]), (roles.fixed_plane, [0, 1]), (roles.fixed_height, [2])):
        rows = find_rows(network.ids, id_list(ids), tr("Fixed stations"), network.observations.name)
        cells = (rows[:, None], np.array(axes))
        usable = ~np.isnan(given[cells]) & network.observed[cells]
        if (bare := rows[~usable.any(axis=1)]).size:
            raise GeoTLSError(
                tr(
                    "The fixed stations {ids} have no coordinates of the kind that was observed: a height "
                    "for levelling, x and y for a total station. Give them in the stations layer.",
                    ids=network.named(bare),
                )
            )
        fixed[cells] |= usable
    return fixed


def _in_space(points: Points, covariance: Covariance) -> tuple[Covariance, Array]:
    """A covariance over x, y and z, with 0 for what it does not state; and (n, 3), what it does state."""
    embed = np.eye(3)[:, AXES[points.size]]
    stated = ~np.isnan(diagonals(covariance.blocks)) @ embed.T > 0
    if isinstance(covariance, BlockCovariance):
        covariance = BlockCovariance(np.nan_to_num(covariance.blocks))
    else:
        covariance = FullCovariance(np.nan_to_num(covariance.dense()), points.size)
    if (stated[:, 0] != stated[:, 1]).any():
        raise points.error(tr("Weighted control needs the precision of both x and y."))
    return covariance.mapped(embed), stated


def _weights(covariance: Covariance, chosen: Array) -> sparse.csr_matrix:
    """The inverse of the covariance of the ``chosen`` (n, 3) coordinates."""
    index = np.flatnonzero(chosen)
    if isinstance(covariance, FullCovariance):
        matrix = covariance.dense()[np.ix_(index, index)]
        return sparse.csr_matrix(np.linalg.inv(matrix + _FLOOR * np.diag(np.diag(matrix))))
    blocks = covariance.blocks * (chosen[:, :, None] & chosen[:, None, :])
    blocks = blocks + np.eye(3) * np.where(chosen, _FLOOR * diagonals(blocks), 1.0)[:, None]
    place = np.arange(len(blocks) + 1)
    return sparse.bsr_matrix((np.linalg.inv(blocks), place[:-1], place)).tocsr()[index][:, index]


def _weighted(
    network: Network, points: Points, frame: Frame, given: Array, fixed: Array
) -> tuple[Array, sparse.csr_matrix]:
    """The unknowns that a list gives with a precision, and their weights. A variance of 0 fixes."""
    rows = rows_of(network.ids, points.ids)
    if points.covariance is None or rows.max() < 0:
        return np.zeros(0, int), sparse.csr_matrix((0, 0))
    covariance, stated = _in_space(points, points.covariance.take(np.flatnonzero(rows >= 0)))
    rows = rows[rows >= 0]
    covariance = covariance.mapped(frame.axes(completed(given)[rows]))
    stated &= network.observed[rows]
    fixed[rows] |= stated & (diagonals(covariance.blocks) <= _NO_VARIANCE)
    chosen = stated & ~fixed[rows]
    return (3 * rows[:, None] + np.arange(3))[chosen], _weights(covariance, chosen)


def _observed_only(network: Network, lists: Sequence[Points], roles: Roles) -> Roles:
    """A station that is named and has coordinates, but was not observed this time, is passed over."""
    unobserved = {name for points in lists for name in points.ids} - set(network.ids)
    named = {
        role: id_list(getattr(roles, role)) for role in ("fixed", "fixed_plane", "fixed_height", "datum")
    }
    if absent := [name for names in named.values() for name in names if name in unobserved]:
        feedback.warn(
            "uncoded",
            tr(
                "The fixed or datum stations {ids} were not observed. Check their names in the observations.",
                ids=listed(absent),
            ),
        )
    kept: dict[str, Any] = {
        role: [name for name in names if name not in unobserved] for role, names in named.items()
    }
    return roles._replace(**kept)


def _in_both(network: Network, earlier: Points, roles: Roles) -> Roles:
    """A datum station that the earlier epoch lacks cannot tie the two together."""
    new = set(network.ids) - set(earlier.ids)
    if absent := [name for name in id_list(roles.datum) if name in new]:
        feedback.warn(
            "uncoded",
            tr(
                "The datum stations {ids} are not in the earlier epoch, and are not used.", ids=listed(absent)
            ),
        )
    return roles._replace(datum=[name for name in id_list(roles.datum) if name not in new])


def resolve_control(
    network: Network,
    stations: Sequence[Points],
    roles: Roles,
    *,
    earlier: Points | None,
    reduce: bool,
    undulation: float,
) -> Control:
    """``stations`` are lists that each have heights, x and y, or all three."""
    if earlier is not None:
        stations = [earlier.replace(covariance=None), *stations]
    lists = [_levelled(points) for points in stations]
    roles = _observed_only(network, lists, roles)
    if earlier is not None:
        roles = _in_both(network, earlier, roles)
    if network.observed[:, 0].any() and all(points.size == 1 for points in lists):
        lists = [to_grid(points) for points in lists]  # heights alone do not put the positions into a CRS
    stored = _stored(network, lists)
    frame = _frame(network, lists, stored, reduce, undulation)
    given = np.where(np.isnan(stored), np.nan, frame.inward(completed(stored)))
    fixed = _fixed(network, given, roles)
    parts = [_weighted(network, points, frame, given, fixed) for points in lists if not roles.free]
    parts = [(unknowns, weights) for unknowns, weights in parts if len(unknowns)]
    weighted, weights = np.zeros(0, int), sparse.csr_matrix((0, 0))
    if parts:
        weighted = np.concatenate([unknowns for unknowns, _ in parts])
        weights = sparse.block_diag([matrix for _, matrix in parts], format="csr")
        feedback.info(tr("Weighted control: {ids}.", ids=network.named(np.unique(weighted // 3))))
    if earlier is not None:  # it takes the place of the stations' approximations, but not of their control
        again = _stored(network, lists[:1])
        kept = np.isnan(again) | fixed
        kept.flat[weighted] = True
        given = np.where(kept, given, frame.inward(completed(np.where(np.isnan(again), stored, again))))
    return Control(
        frame=frame,
        given=given,
        fixed=fixed,
        weighted=weighted,
        weights=weights,
        datum=find_rows(network.ids, id_list(roles.datum), tr("Datum stations"), network.observations.name),
        geocentric=next((earth_crs(points) for points in stations if points.kind == "geocentric"), None),
    )

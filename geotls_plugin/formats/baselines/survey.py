"""A file or a folder of baseline files, in any of the formats, as one survey."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import scipy.linalg

from ...adjustment.baselines.vectors import Baselines, Cluster
from ...adjustment.control import chained_coordinates
from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.public import Warned, public
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, FullCovariance
from ...numerics.linalg import Array
from ..covariances.files import CovarianceFile, with_covariance
from ..known import recognise, require_holding
from ..text.delimited import read_table
from ..text.encoding import FilePath, file_error, read_text
from .dna import read_dna_measurements, read_dna_stations
from .dynadjust import collect
from .dynaml import read_dynaml
from .records import Group, Records
from .rtklib import read_rtklib
from .starnet import SIGNATURE, grid_stations, read_starnet, with_factors
from .table import baselines_from_table
from .timing import session_labels
from .trimble import read_trimble

_ONE_STATION = 100  # metres, within which two files' positions are those of one station


@dataclass(frozen=True, eq=False)
class Survey(Warned):
    """What baseline files hold.

    Attributes:
        stations: approximate coordinates, with a precision only where the files hold control points.
        fixed: the ids of the stations that the files mark as fixed.
    """

    baselines: Baselines
    stations: Points | None
    control: list[Group]
    fixed: list[str]

    def covariance(self) -> CovarianceFile:
        """The correlated baselines and the control points, each under its id."""
        ids = self.baselines.ids
        names = [ids[row] for cluster in self.baselines.clusters for row in cluster.rows]
        names += [name for group in self.control for name in group.ends]
        limits.require_covariance_rows(3 * len(names))
        parts = [cluster.matrix for cluster in self.baselines.clusters] + [
            group.matrix for group in self.control
        ]
        return CovarianceFile(scipy.linalg.block_diag(np.zeros((0, 0)), *parts), names)

    def correlated_stations(self) -> Points | None:
        """``stations`` with the correlations between the control points."""
        if self.stations is None or not self.control:
            return self.stations
        return with_covariance(self.stations, self.covariance(), self.stations.name, partial=True)


def _format(path: Path) -> str:
    """The key in the table of formats; "table" for a list, and "other" for a format with no baselines."""
    if form := recognise(path):
        return form.key if "baselines" in form.holds else "other"
    if path.suffix.lower() in (".dat", ".gps"):  # the vectors may come after pages of other records
        with suppress(GeoTLSError), feedback.muted():
            return "starnet" if SIGNATURE.search(read_text(path)) else "table"
    return "table"


def _files(path: Path) -> dict[Path, str]:
    """The files to read with their formats, station files first."""
    if path.is_dir():
        found = {file: _format(file) for file in sorted(path.iterdir()) if file.is_file()}
    else:
        require_holding(path, "baselines")
        found = {path: _format(path)}
        sibling = path.with_name(
            re.sub(r"(?i)msr(?=(\.xml)?$)", lambda end: "STN" if end[0].isupper() else "stn", path.name)
        )
        if sibling.is_file():
            found[sibling] = _format(sibling)
    return dict(sorted(found.items(), key=lambda item: not item[1].endswith("stations")))


def _from_table(path: Path) -> Records:
    table = baselines_from_table(read_table(path))
    frames, sessions = (texts or [""] * len(table) for texts in (table.frames, table.sessions))
    rows = zip(table.from_ids, table.to_ids, table.vectors, table.covariances, frames, sessions)
    return Records(
        [
            Group([start], [end], vector[None], block, frame=frame, session=session)
            for start, end, vector, block, frame, session in rows
        ]
    )


def _is_baseline_table(path: Path) -> bool:
    try:
        with feedback.muted():
            table = read_table(path)
        return all(table.find(role) is not None for role in ("from", "to", "dx"))
    except GeoTLSError:
        feedback.progress()
        return False


def _read(path: Path, form: str, known: dict[str, Array]) -> Records:
    if form == "dna_stations":
        return read_dna_stations(path)
    if form == "dna":
        return collect(path, read_dna_measurements(path), known)
    if form.startswith("dynaml"):
        stations, measurements = read_dynaml(path)
        records = collect(path, measurements, {**known, **stations.positions})
        return replace(records, positions=stations.positions, fixed=stations.fixed)
    readers = {"trimble": read_trimble, "rtklib": read_rtklib, "starnet": read_starnet, "table": _from_table}
    return readers[form](path)


def _merge(total: Records, new: Records, path: Path) -> None:
    """Add a file. What an earlier file had already, as in one survey exported twice, counts once."""
    for name, position in new.positions.items():
        if np.linalg.norm(total.positions.setdefault(name, position) - position) > _ONE_STATION:
            raise file_error(
                path,
                tr(
                    "The station {id} is more than 100 m from where an earlier file has it. Give each "
                    "station its own name.",
                    id=name,
                ),
            )

    total.grid.update(new.grid)
    total.fixed += new.fixed
    sessions = {item.session for item in new.baselines if item.session}
    if sessions and (shared := sessions & {item.session for item in total.baselines}):
        new.doubts.append(
            tr(
                "An earlier file has sessions of the same name, such as {session}, and they are taken as the "
                "same. If each file counts its own sessions, give them different names.",
                session=listed([min(shared)]),
            )
        )

    def key(group: Group) -> tuple[object, ...]:
        return (*group.starts, *group.ends, *group.values.round(6).ravel().tolist())

    for ours, theirs in ((total.baselines, new.baselines), (total.control, new.control)):
        seen = set(map(key, ours)) if theirs else set()
        fresh = [group for group in theirs if not seen or key(group) not in seen]
        ours += fresh
        if len(fresh) < len(theirs):
            feedback.warn(
                "uncoded",
                tr(
                    "{name}: {count} records repeat an earlier file's exactly, and are left out.",
                    name=path.name,
                    count=len(theirs) - len(fresh),
                ),
            )


def _baselines(groups: list[Group], name: str) -> Baselines:
    first_rows = np.cumsum([0] + [len(group.ends) for group in groups])
    return Baselines(
        [start for group in groups for start in group.starts],
        [end for group in groups for end in group.ends],
        np.concatenate([group.values for group in groups]),
        np.concatenate([FullCovariance(group.matrix, 3).blocks for group in groups]),
        clusters=[
            Cluster(row + np.arange(len(group.ends)), group.matrix)
            for row, group in zip(first_rows, groups)
            if len(group.ends) > 1
        ],
        frames=[group.frame for group in groups for _ in group.ends],
        name=name,
        sessions=[label for group, label in zip(groups, session_labels(groups)) for _ in group.ends],
    )


def _stations(records: Records, baselines: Baselines) -> Points | None:
    ids, pairs = baselines.stations()
    control = [name for group in records.control for name in group.ends]
    if len(set(control)) < len(control):
        twice = sorted({name for name in control if control.count(name) > 1})
        raise GeoTLSError(
            tr(
                "The control points {ids} are measured more than once. Mark all but one as ignored.",
                ids=listed(twice),
            )
        )
    positions = {
        **records.positions,
        **{name: value for group in records.control for name, value in zip(group.ends, group.values)},
    }
    known = np.array([positions.get(name, np.full(3, np.nan)) for name in ids])
    known = np.where(np.isnan(known), chained_coordinates(pairs, baselines.vectors, known), known)
    placed = np.flatnonzero(~np.isnan(known[:, 0]))
    if not len(placed):
        return None
    stations = Points(known[placed], [ids[row] for row in placed], name=baselines.name)
    own = {
        name: block
        for group in records.control
        for name, block in zip(group.ends, FullCovariance(group.matrix, 3).blocks)
    }
    blocks = np.array([own.get(name, np.full((3, 3), np.nan)) for name in stations.ids])
    return stations.replace(covariance=BlockCovariance(blocks)) if own else stations


def _warn_of_control_frames(records: Records) -> None:
    frames = sorted({f"{group.frame} {group.epoch}".strip() for group in records.control if group.frame})
    if len(frames) > 1:
        feedback.warn(
            "uncoded",
            tr(
                "The control points are in different reference frames or epochs ({frames}), and are used as "
                "they are. Frames can lie metres apart: transform the points into one, or mark the others as "
                "ignored.",
                frames=listed(frames),
            ),
        )


def _read_all(path: Path) -> Records:
    files, total = _files(path), Records()
    doubts: dict[str, list[str]] = {}
    for index, (file, form) in enumerate(files.items()):
        feedback.progress(index / len(files))
        if form == "other" or (form == "table" and path.is_dir() and not _is_baseline_table(file)):
            feedback.warn("uncoded", tr("{name} is not a baseline file, and is left out.", name=file.name))
            continue
        records = _read(file, form, total.positions)
        _merge(total, records, file)
        for doubt in records.doubts:
            doubts.setdefault(doubt, []).append(file.name)
    for doubt, names in doubts.items():
        feedback.warn("uncoded", f"{listed(names)}: {doubt}")
    if not total.baselines:
        raise file_error(path, tr("No GNSS baselines were found."))
    return total


def _survey(total: Records, name: str, crs: str | None) -> Survey:
    on_grid = grid_stations(total, crs, name) if total.grid else None
    if crs and not on_grid:
        feedback.info(tr("The files have no grid coordinates, so the CRS is not used."))
    baselines = _baselines(with_factors(total, on_grid), name)
    baselines.warn_of_frames()
    _warn_of_control_frames(total)
    stations = _stations(total, baselines) or on_grid
    return Survey(baselines, stations, total.control, fixed=list(dict.fromkeys(total.fixed)))


@public
def read_survey(path: FilePath, *, crs: str | None = None) -> Survey:
    """Read a baseline file of any known format, or all those in a folder.

    A DynAdjust measurement file brings the station file that lies beside it. Where the files give the times
    of observation, the baselines get their sessions from those.

    Args:
        crs: of the grid coordinates in a STAR*NET file, which does not name it.

    Returns:
        The baselines in metres, and the stations where the files have their coordinates.

    Example:
        >>> from geotls_plugin import read_survey
        >>> len(read_survey("examples/baselines/campaign1.csv").baselines)
        32
    """
    path = Path(path)
    with feedback.recording() as doubts:
        survey = _survey(_read_all(path), path.name, crs)
    object.__setattr__(survey.baselines, "warnings", tuple(doubts))  # they pass on to the adjustment
    if survey.fixed:
        feedback.warn(
            "uncoded",
            tr(
                "{name} marks these stations as constrained. List them as fixed in the adjustment: {ids}.",
                name=path.name,
                ids=listed(survey.fixed, 200),
            ),
        )
    return survey

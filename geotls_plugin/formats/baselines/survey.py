"""A file or a folder of baseline files, in any of the formats, as one survey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import scipy.linalg

from ...adjustment.start_values.chains import chained_coordinates
from ...adjustment.vectors import Baselines, Cluster
from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.findings import Finding
from ...common.i18n import listed, tr
from ...common.public import Warned, public
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, FullCovariance
from ..covariances.files import CovarianceFile, with_covariance
from ..known import require_holding
from ..surveys.checks import warn_of_dates
from ..surveys.listing import Entry, entries_of
from ..text.encoding import FilePath, file_error
from ..text.table import Table
from .checks import warn_of_control_frames, warn_of_repeats
from .dna import read_dna_measurements, read_dna_stations
from .dynadjust import DynAdjustFile, collect
from .dynaml import read_dynaml
from .records import Group, Records
from .rtklib import read_rtklib
from .starnet import grid_stations, read_starnet, with_factors
from .table import baselines_from_table
from .timing import days_of_groups, row_moments, session_labels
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


_DYNADJUST = {
    "dna_stations": read_dna_stations,
    "dna": read_dna_measurements,
    "dynaml_stations": read_dynaml,
    "dynaml": read_dynaml,
}
_OTHERS = {"trimble": read_trimble, "rtklib": read_rtklib, "starnet": read_starnet}


def _from_table(source: Table) -> Records:
    table = baselines_from_table(source)
    frames, sessions = (texts or [""] * len(table) for texts in (table.frames, table.sessions))
    rows = zip(table.from_ids, table.to_ids, table.vectors, table.covariances, frames, sessions)
    return Records(
        [
            Group([start], [end], vector[None], block, frame=frame, session=session)
            for start, end, vector, block, frame, session in rows
        ],
        dates=sorted({moment.date() for moment in row_moments(source) if moment}),
    )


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
        sentence = tr(
            "An earlier file has sessions of the same name, such as {session}, and they are taken as the "
            "same. If each file counts its own sessions, give them different names.",
            session=listed([min(shared)]),
        )
        new.findings.append(Finding("sessions_across_files", sentence))

    def key(group: Group) -> tuple[object, ...]:
        return (*group.starts, *group.ends, *group.values.round(6).ravel().tolist())

    for ours, theirs in ((total.baselines, new.baselines), (total.control, new.control)):
        seen = set(map(key, ours)) if theirs else set()
        fresh = [group for group in theirs if not seen or key(group) not in seen]
        ours += fresh
        if len(fresh) < len(theirs):
            warn_of_repeats(path.name, len(theirs) - len(fresh))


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


class BaselineFiles:
    """The records of several files together, and the ``ids`` and ``dates`` of each file by its name."""

    def __init__(self) -> None:
        self.records = Records()
        self.dynadjust: list[DynAdjustFile] = []  # they may hold more than the records take
        self.ids: dict[str, list[str]] = {}
        self.dates: dict[str, list[date]] = {}

    def _read(self, entry: Entry) -> Records:
        if entry.key in _DYNADJUST:
            self.dynadjust.append(_DYNADJUST[entry.key](entry.path))
            return collect(self.dynadjust[-1], self.records.positions)
        return _from_table(entry.table()) if entry.key == "table" else _OTHERS[entry.key](entry.path)

    def read(self, entries: Sequence[Entry]) -> None:
        files: dict[Finding, list[str]] = {}
        for index, entry in enumerate(sorted(entries, key=lambda entry: not entry.key.endswith("stations"))):
            feedback.progress(index / len(entries))
            name, records = entry.path.name, self._read(entry)
            _merge(self.records, records, entry.path)
            self.ids[name] = [point for group in records.baselines for point in (*group.starts, *group.ends)]
            self.dates[name] = records.dates or days_of_groups(records.baselines)
            for finding in records.findings:
                files.setdefault(finding, []).append(name)
        for finding, names in files.items():
            feedback.repeat([Finding(finding.code, f"{listed(names)}: {finding}", names)])
        warn_of_control_frames(
            f"{group.frame} {group.epoch}" for group in self.records.control if group.frame
        )

    def survey(self, name: str, crs: str | None) -> Survey:
        total = self.records
        on_grid = grid_stations(total, crs, name) if total.grid else None
        baselines = _baselines(with_factors(total, on_grid), name)
        baselines.warn_of_frames()
        stations = _stations(total, baselines) or on_grid
        return Survey(baselines, stations, total.control, fixed=list(dict.fromkeys(total.fixed)))


def _baseline_files(path: Path, crs: str | None) -> BaselineFiles:
    if not path.is_dir():
        require_holding(path, "baselines")
    files, entries = BaselineFiles(), []
    for entry in entries_of(path):
        if entry.holds == "baselines" or entry.path == path:
            entries.append(entry)
        elif entry.holds != "geoid":
            entry.leave_out(tr("{name} is not a baseline file, and is left out.", name=entry.path.name))
    files.read(entries)
    if not files.records.baselines:
        raise file_error(path, tr("No GNSS baselines were found."))
    for file in files.dynadjust:
        geographic = [item.kind for item in file.clusters if item.form != "XYZ"]
        file.warn_of_unread(geographic + [sight.kind for sight in file.sights])
    if crs and not files.records.grid:
        feedback.info(tr("The files have no grid coordinates, so the CRS is not used."))
    warn_of_dates(files.dates)
    return files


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
        survey = _baseline_files(path, crs).survey(path.name, crs)
    object.__setattr__(survey.baselines, "warnings", tuple(doubts))  # they pass on to the adjustment
    if survey.fixed:
        feedback.warn(
            "marked_as_fixed",
            tr(
                "{name} marks these stations as constrained. List them as fixed in the adjustment: {ids}.",
                name=path.name,
                ids=listed(survey.fixed, 200),
            ),
            survey.fixed,
        )
    return survey

"""The sentences and tables that the monitoring reports share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.i18n import listed, tr
from ..coordinates.crs.systems import describe, facts_of
from ..deformation.motion import Motion
from ..monitoring.alarms import ALARM, WARNING
from ..monitoring.view import MotionView, Movement
from ..numerics.linalg import Array
from . import legend
from .document import Column, ReportTable, id_summary, millimetre_decimals, millimetre_format, number, table

_MOST_NAMED = 12


def _size(view: MotionView, metres: float) -> str:
    return f"{number(1e3 * metres, millimetre_format(view.motion.local_sigmas))} {view.unit}"


def _largest_first(view: MotionView, mask: Array) -> str:
    rows, sizes, ids = np.flatnonzero(mask), view.alarms.sizes, view.motion.points.ids
    rows = rows[np.argsort(-sizes[rows], kind="stable")].tolist()
    named = [f"{ids[row][:40]} ({_size(view, sizes[row])})" for row in rows[:_MOST_NAMED]]
    return listed([*named, *rows[_MOST_NAMED:]], _MOST_NAMED)


def tested_count(motion: Motion) -> int:
    """A point that moved and was then lost counts."""
    return len(motion.points) - len(
        set(motion.untested).intersection(motion.points.named(motion.verdict == 0))
    )


def _all_clear(view: MotionView) -> str:
    untested = view.motion.untested
    if not untested:
        return tr("No point has reached its limit.")
    count = len(set(view.motion.points.ids).difference(untested))
    if not count:
        return tr("No point could be tested against its limit.")
    return tr(
        "None of the {count} points that were tested has reached its limit, but {others} could not be "
        "tested: {ids}.",
        count=count,
        others=len(untested),
        ids=id_summary(untested),
    )


def coverage_sentences(motion: Motion) -> list[str]:
    """The points, and the directions, of which the verdict says nothing."""
    coverage, sentences = motion.coverage, []
    if coverage.missing:
        sentences.append(
            tr(
                "Missing from the latest survey, so their movement is not known ({count}): {ids}.",
                count=len(coverage.missing),
                ids=id_summary(coverage.missing),
            )
        )
    if coverage.new:
        sentences.append(
            tr(
                "Measured too seldom to be compared ({count}): {ids}.",
                count=len(coverage.new),
                ids=id_summary(coverage.new),
            )
        )
    if coverage.copied:
        sentences.append(
            tr(
                "Not tested, since their coordinates repeat the earlier ones to the last digit ({count}): "
                "{ids}.",
                count=len(coverage.copied),
                ids=id_summary(coverage.copied),
            )
        )
    if blind := motion.blind:
        sentences.append(
            tr("At {ids}, a movement in some direction cannot be found at all.", ids=id_summary(blind))
        )
    if motion.site.dimension == 1:
        sentences.append(tr("Only heights were compared."))
    elif motion.site.dimension == 2:
        sentences.append(tr("Heights were not compared."))
    return sentences


def untested_sentence(motion: Motion) -> str:
    """For a sheet that has no room for the causes. Empty where all points were tested."""
    if not (ids := motion.untested):
        return ""
    return tr("Not measured or not tested ({count}): {ids}.", count=len(ids), ids=listed(ids, _MOST_NAMED))


def limit_sentences(view: MotionView) -> list[str]:
    """What the limits say, which leads the finding. Nothing where there are none."""
    alarms, motion, sentences = view.alarms, view.motion, []
    if not alarms.has_limits:
        return []
    levels = alarms.alarm
    if (levels == ALARM).any():
        sentences.append(tr("At or over the alarm limit: {ids}.", ids=_largest_first(view, levels == ALARM)))
    if (levels == WARNING).any():
        sentences.append(
            tr("At or over the warning limit: {ids}.", ids=_largest_first(view, levels == WARNING))
        )
    if not sentences:
        sentences.append(_all_clear(view))
    # In a series the limits apply to the latest velocity, and the test to the whole record's.
    if np.array_equal(alarms.sizes, motion.lengths) and (doubtful := (levels > 0) & ~motion.is_moved).any():
        sentences.append(
            tr(
                "The movement of {ids} is within its measuring error, so the survey is not precise enough "
                "for the limit there.",
                ids=id_summary(motion.points.named(doubtful)),
            )
        )
    if (free := np.isnan(alarms.lowest) & ~motion.in_datum).any():
        sentences.append(tr("No limit is set for {ids}.", ids=listed(motion.points.named(free))))
    return sentences


def _compass(azimuth: float) -> str:
    names = tr("north,north-east,east,south-east,south,south-west,west,north-west").split(",")
    return names[round(azimuth / 45) % 8]


def largest_sentence(view: MotionView) -> list[str]:
    """Names the point that moved most or fastest, with its direction. Nothing where none moved."""
    motion = view.motion
    if not (moved := motion.verdict == 2).any():
        return []
    row = int(np.where(moved, motion.lengths, -1).argmax())
    up, parts = motion.local[row, 2], []
    if view.moved_vertically[row]:
        size = _size(view, abs(up))
        parts.append(tr("{size} down", size=size) if up < 0 else tr("{size} up", size=size))
    if view.moved_horizontally[row]:
        towards = _compass(motion.azimuth[row])
        parts.append(tr("{size} to the {direction}", size=_size(view, motion.dh[row]), direction=towards))
    values = {"size": _size(view, motion.lengths[row]), "id": motion.points.ids[row]}
    sentence = (
        tr("The fastest point is {id}, at {size}.", **values)
        if view.per_year
        else tr("The largest displacement is {size}, at {id}.", **values)
    )
    how = tr("{first} and {second}", first=parts[0], second=parts[1]) if len(parts) == 2 else parts[0]
    return [
        f"{sentence} {tr('It moves {how}.', how=how) if view.per_year else tr('It moved {how}.', how=how)}"
    ]


def _moved_references(motion: Motion) -> list[str]:
    if not motion.reference_moved:
        return []
    return [
        tr(
            "These reference points do not agree with the others, and were not relied on: {ids}.",
            ids=id_summary(motion.reference_moved),
        )
    ]


def reference_sentences(motion: Motion) -> list[str]:
    """What the movements are measured against, in a client's words."""
    stable = motion.stable
    if motion.datum_used == "none" or not stable:
        return [
            tr("The coordinates were taken as they are, with no change of datum."),
            *_moved_references(motion),
        ]
    return [
        tr(
            "Movements are measured against {count} stable reference points: {ids}.",
            count=len(stable),
            ids=listed(stable, _MOST_NAMED),
        ),
        *_moved_references(motion),
        *([] if motion.coverage.references else [tr("A movement that they all share cannot be seen.")]),
    ]


def needs_action(view: MotionView) -> bool:
    """With limits, they decide; without, any movement does. A point that was not measured needs a look."""
    moved = (view.movement != Movement.NONE) & (view.movement != Movement.POSSIBLE)
    motion, alarms = view.motion, view.alarms
    copied = set(motion.coverage.copied).difference(motion.coverage.references)
    unmeasured = motion.missing or not tested_count(motion) or (alarms.has_limits and copied)
    return bool(unmeasured or (alarms.alarm if alarms.has_limits else moved).any())


def _in_millimetres(view: MotionView, titles: Sequence[str], values: Sequence[Array]) -> list[Column]:
    spec = millimetre_format(view.motion.local_sigmas)
    return [Column(f"{title} ({view.unit})", 1e3 * column, spec) for title, column in zip(titles, values)]


def _point_table(view: MotionView, title: str, columns: Sequence[Column], note: str) -> ReportTable:
    motion, levels = view.motion, view.alarms.alarm
    # Rows over a limit first, then those that moved, and among equals the longest movement.
    priority = 3 * levels + motion.verdict + motion.lengths / (2 * motion.lengths.max() or 1.0)
    return table(
        title,
        [Column(tr("Point"), motion.points.ids), *columns],
        flagged=(motion.verdict == 2) | (levels > 0),
        priority=priority,
        note=note,
    )


def limit_tables(view: MotionView) -> list[ReportTable]:
    """The points at or over a limit, the worst first. Nothing where there are none."""
    alarms, levels = view.alarms, view.alarms.alarm
    rows = np.flatnonzero(levels)
    if not len(rows):
        return []
    rows = rows[np.lexsort((-alarms.sizes[rows], -levels[rows]))]
    words = legend.level_words()
    sizes = (alarms.sizes[rows], alarms.warning_limits[rows], alarms.alarm_limits[rows])
    columns = [
        Column(tr("Point"), alarms.points.named(rows)),
        Column(tr("Status"), [words[level] for level in levels[rows].tolist()]),
        *_in_millimetres(view, (tr("Movement"), tr("Warning limit"), tr("Alarm limit")), sizes),
    ]
    return [table(tr("Points at or over a limit"), columns, flagged=levels[rows] == ALARM)]


def movement_table(view: MotionView, title: str) -> ReportTable:
    motion, words = view.motion, legend.movement_words()
    verdicts = np.array([words[item] for item in Movement], object)[view.movement]
    shows = np.round(1e3 * motion.dh, millimetre_decimals(motion.local_sigmas)) > 0
    azimuths = np.where(shows, np.round(motion.azimuth) % 360, np.nan)
    verdicts[motion.in_datum & (view.movement == Movement.NONE)] = legend.reference_word()
    columns = [
        Column(tr("Movement"), verdicts),
        Column(tr("Probability"), motion.p_moved, ".2f"),
        *_in_millimetres(view, (tr("East"), tr("North"), tr("Up")), list(motion.local.T)),
        *_in_millimetres(view, [tr("Horizontal")], [motion.dh]),
        Column(f"{tr('Azimuth')} (°)", azimuths, ".0f"),
    ]
    if motion.site.dimension == 3:
        columns += _in_millimetres(view, [tr("Total")], [motion.lengths])
    note = tr("The azimuth is the horizontal direction, clockwise from north.")
    notes = [note] if motion.site.dimension > 1 else []
    if motion.choice.automatic:
        notes.append(tr("A point has moved if the probability is over 0.95, and probably moved if over 0.5."))
    return _point_table(view, title, columns, " ".join(notes))


def test_table(view: MotionView, more: Sequence[Column] = (), note: str = "") -> ReportTable:
    """Each point's precision and test, then ``more`` columns, which ``note`` explains."""
    motion = view.motion
    titles = [f"σ {name}" for name in (tr("East"), tr("North"), tr("Up"))]
    columns = _in_millimetres(view, titles, list(motion.local_sigmas.T))
    notes = [
        tr(
            "σ is a standard deviation. By the classical test, a point has moved if its test value is above "
            "the critical value."
        )
    ]
    if hasattr(motion, "mdd"):
        columns += _in_millimetres(view, [tr("Smallest detectable movement")], [motion.mdd])
        notes.append(
            tr(
                "The smallest detectable movement is found in 80 % of cases, even in the point's weakest "
                "direction. A smaller one may have gone unnoticed."
            )
        )
    columns += [Column(tr("Test value"), motion.t, ".2f"), Column(tr("Critical value"), motion.t_crit, ".2f")]
    return _point_table(
        view, tr("Precision and test of each point"), [*columns, *more], " ".join([*notes, note])
    )


def coordinate_table(view: MotionView) -> ReportTable:
    """Where the points were at the first survey, in the input's own system."""
    points = view.motion.points
    titles, specs = ["x", "y", "z"], [".4f"] * 3
    if points.size == 1:
        titles = [tr("Height")]
    elif points.kind == "geographic":
        titles, specs = [tr("Longitude"), tr("Latitude"), tr("Height")], [".9f", ".9f", ".4f"]
    elif points.kind == "geocentric":
        titles = ["X", "Y", "Z"]
    elif np.array_equal(facts_of(points.crs).axes, np.eye(3)):
        titles = [tr("Easting"), tr("Northing"), tr("Height")]
    columns = [Column(*column) for column in zip(titles, points.coordinates.T, specs)]
    note = tr("Coordinate system: {name}.", name=describe(points.crs).name) if points.crs else ""
    return _point_table(view, tr("Coordinates at the first survey"), columns, note)

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.baselines.drawn import plan_pairs
from ...geotls_plugin.formats.baselines.plan_table import named_column, read_repeats
from ...geotls_plugin.planning.sessions import plan_sessions
from ...geotls_plugin.report.schedule import session_report
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, beside, joined
from ..layers.fields import Field
from ..layers.inputs import kept_columns, lines_of, point_input
from ..layers.source import Source
from ..run import Run
from . import planning
from .base import Algorithm, Results


def receivers() -> p.Parameter:
    return p.number(
        "RECEIVERS", tr("Number of receivers"), tr("How many observe at the same time."), 3, 2, 1000
    )


def occupations() -> p.Parameter:
    return p.number(
        "OCCUPATIONS",
        tr("Least number of set-ups at a station"),
        tr("With 2, every station is occupied in two sessions, so that a wrong antenna height shows."),
        1,
        1,
        100,
    )


class PlanSessions(Algorithm):
    def displayName(self) -> str:
        return tr("Plan sessions")

    def keywords(self) -> str:
        return tr("GNSS, GPS, schedule, receivers, field work, independent baselines")

    def summary(self) -> list[str]:
        return [
            tr("Splits a baseline plan into as few observing sessions as it can find."),
            tr(
                "With r receivers a session gives at most r − 1 independent baselines. The sessions are "
                "ordered so that few receivers move, and the report says which receiver stands where."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from planning.stations()
        yield planning.plan()
        yield receivers()
        yield occupations()
        yield p.sink(
            "OUTPUT",
            tr("Sessions"),
            tr(
                "The plan with the number of each baseline's session, from 1. A baseline that is observed "
                "several times has a row for each, counted in repeat."
            ),
            p.LINES,
        )
        yield p.report()
        yield p.number_result("SESSION_COUNT", tr("Number of sessions"))
        yield p.number_result("LOWER_BOUND", tr("Lower bound on the number of sessions"))

    def execute(self, run: Run) -> Results:
        stations, rows = point_input(run, "STATIONS", partial=True).points, Source(run, "BASELINES").rows()
        table = rows.table
        origins, pairs = plan_pairs(table, stations, lines_of(rows))
        repeats = read_repeats(table)
        schedule = plan_sessions(
            stations,
            pairs,
            receivers=run.integer("RECEIVERS"),
            repeats=None if repeats is None else repeats[origins],
            occupations=run.integer("OCCUPATIONS"),
        )
        starts, ends = map(stations.named, schedule.pairs.T)
        columns = {"from_id": starts, "to_id": ends, "session": schedule.sessions}
        replaced = [table.find(role, empty=True) for role in ("from", "to", "session")]
        if len(schedule.pairs) > len(pairs):
            first_rows = np.searchsorted(schedule.origins, schedule.origins)
            columns["repeat"] = 1 + np.arange(len(first_rows)) - first_rows
            replaced.append(named_column(table, "repeat"))
        kept = [
            item._replace(values=[item.values[row] for row in origins[schedule.origins]])
            for item in kept_columns(rows, replaced)
        ]
        content = Content(
            beside(columns, kept),
            joined("LineString", stations, schedule.pairs),
            partial(styles.by_session, count=schedule.count),
            {"repeat": Field(tr("Observation number"))},
        )
        run.layer("OUTPUT", lambda: content)
        run.report(lambda: session_report(schedule))
        run.say(
            tr("Sessions: {count}. Lower bound: {bound}.", count=schedule.count, bound=schedule.lower_bound)
        )
        return {"SESSION_COUNT": schedule.count, "LOWER_BOUND": schedule.lower_bound}

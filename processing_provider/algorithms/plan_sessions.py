from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...geotls_plugin.formats.baselines.drawn import plan_pairs
from ...geotls_plugin.i18n import tr
from ...geotls_plugin.planning.sessions import plan_sessions
from ...geotls_plugin.report.planning import session_report
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, beside, joined
from ..layers.inputs import kept_columns, lines_of, point_input
from ..layers.source import Source
from ..run import Run
from . import planning
from .base import Algorithm, Results


def receivers() -> p.Parameter:
    return p.number(
        "RECEIVERS", tr("Number of receivers"), tr("How many observe at the same time."), 3, 2, 1000
    )


class PlanSessions(Algorithm):
    section = "networks"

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
        yield p.sink(
            "OUTPUT",
            tr("Sessions"),
            tr("The plan with the number of each baseline's session, from 1."),
            p.LINES,
        )
        yield p.report()
        yield p.number_result("SESSION_COUNT", tr("Number of sessions"))
        yield p.number_result("LOWER_BOUND", tr("Lower bound on the number of sessions"))

    def execute(self, run: Run) -> Results:
        stations, rows = point_input(run, "STATIONS", partial=True).points, Source(run, "BASELINES").rows()
        table = rows.table
        origins, pairs = plan_pairs(table, stations, lines_of(rows))
        schedule = plan_sessions(stations, pairs, receivers=run.integer("RECEIVERS"))
        starts, ends = zip(*pairs)
        replaced = [table.find(role, empty=True) for role in ("from", "to", "session")]
        kept = [
            item._replace(values=[item.values[row] for row in origins])
            for item in kept_columns(rows, replaced)
        ]
        content = Content(
            beside({"from_id": starts, "to_id": ends, "session": schedule.sessions}, kept),
            joined("LineString", stations, schedule.pairs),
            partial(styles.by_session, count=schedule.count),
        )
        run.layer("OUTPUT", lambda: content)
        run.report(lambda: session_report(schedule))
        run.say(
            tr("Sessions: {count}. Lower bound: {bound}.", count=schedule.count, bound=schedule.lower_bound)
        )
        return {"SESSION_COUNT": schedule.count, "LOWER_BOUND": schedule.lower_bound}

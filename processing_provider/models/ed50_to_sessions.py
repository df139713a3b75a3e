from __future__ import annotations

from ...geotls_plugin.common.i18n import tr
from .. import parameters as p
from ..algorithms import convert_coordinates, plan_sessions, planning
from .base import Link, Model


class Ed50ToSessions(Model):
    def displayName(self) -> str:
        return tr("ED50 map points to sessions")

    def keywords(self) -> str:
        return tr("model, GNSS, ED50, WGS 84, survey plan, schedule")

    def summary(self) -> list[str]:
        return [
            tr("From points on an ED50 map to a GNSS field schedule."),
            tr(
                "The points are converted to WGS 84, the baselines are optimised, and the plan is split into "
                "sessions. Points in any other CRS work too."
            ),
        ]

    def build(self) -> None:
        converted = self.step(
            "convert",
            "convertcoordinates",
            (1, 1),
            tr("Convert to WGS 84"),
            {"OUTPUT": ("stations", tr("Stations"))},
            INPUT=self.take(
                p.source("INPUT", tr("Points"), tr("The stations in any CRS, with or without heights."))
            ),
            INPUT_CRS=self.take(
                p.crs(
                    "CRS",
                    tr("CRS"),
                    tr("The CRS of the coordinates, where the layer has none or they come from fields."),
                )
            ),
            UNDULATION=self.take(convert_coordinates.undulation()),
            TRANSFORMATION=self.take(convert_coordinates.transformation()),
            TARGET_CRS="EPSG:4978",
        )
        stations = Link.fromChildOutput(converted, "OUTPUT")
        plan = self.step(
            "plan",
            "optimizebaselines",
            (2, 2),
            tr("Optimise baselines"),
            {"REPORT": ("report", tr("Report on the plan"))},
            STATIONS=stations,
            SIGMA_1KM=self.take(planning.sigma_1km()),
            RECEIVER_MM=self.offer("optimizebaselines", "RECEIVER_MM"),
            RECEIVER_PPM=self.offer("optimizebaselines", "RECEIVER_PPM"),
        )
        self.step(
            "schedule",
            "plansessions",
            (3, 3),
            tr("Plan sessions"),
            {"OUTPUT": ("sessions", tr("Sessions")), "REPORT": ("timetable", tr("Field schedule"))},
            STATIONS=stations,
            BASELINES=Link.fromChildOutput(plan, "OUTPUT"),
            RECEIVERS=self.take(plan_sessions.receivers()),
            OCCUPATIONS=self.offer("plansessions", "OCCUPATIONS"),
        )

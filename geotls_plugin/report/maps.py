"""Maps for reports, in metres east and north of the points' centre."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.i18n import decimal, tr
from ..coordinates.drawing import ellipse_outlines, round_scale
from ..coordinates.frames import PlanView
from ..numerics.linalg import Array, multiply
from . import palette
from .charts import MOST_LABELS, crowded_note, literal, new_figure, picture, settle, tidy
from .document import Picture
from .notes import Note, place_notes

_MOST_SHAPES = 3000
_KEY_SIZE = 6.5  # points, of a symbol in the legend
_LEGEND_LETTERS = 105  # that fit across the page


class Map:
    """Vectors and ellipses are given along each point's own east and north, and enlarged by ``scale``."""

    def __init__(
        self, plan: PlanView, scale: float = 1.0, *, shown: Array | None = None, tallest: float = 5.6
    ) -> None:
        """``shown`` picks the points of a close-up. ``tallest`` is in inches."""
        self.plan, self.scale = plan, scale
        self.xy = plan.xy - plan.xy.mean(axis=0)
        self.shown = np.ones(len(self.xy), bool) if shown is None else shown
        self.dense = len(self.xy) > 300
        width, height = np.ptp(self.xy[self.shown], axis=0)
        self.figure = new_figure(min(max(6.0 * height / (width or 1.0) + 1, 3.8), tallest))
        self.axes = tidy(self.figure.add_subplot())
        self._notes: list[Note] = []
        self._radii = np.full(len(self.xy), 1.5 if self.dense else 3.5)  # of the symbols, in points
        self._arrows = [np.zeros((0, 2, 2))]

    def _thinned(self, mask: Array) -> Array:
        rows = np.flatnonzero(mask & self.shown)
        return rows[:: len(rows) // _MOST_SHAPES + 1]

    def points(self, mask: Array, colour: str, marker: str, label: str | None = None) -> None:
        if mask.any():
            size = 6.0 if not self.dense else 2.5 if mask.sum() < 5000 else 0.7
            self.axes.plot(
                *self.xy[mask].T,
                marker,
                color=colour,
                markersize=size,
                markeredgewidth=0,
                label=label,
                zorder=4,
            )

    def symbols(
        self,
        mask: Array,
        colour: str,
        marker: str,
        label: str,
        *,
        sizes: Array | float,
        outline: float,
        above: int,
    ) -> None:
        """Like ``points``, with a factor on each one's size, a black outline, and an order of drawing."""
        mask = mask & self.shown
        if not mask.any():
            return
        usual = float(np.clip(75 / np.sqrt(self.shown.sum()), 0.9, 6.0))  # points: half the spacing of a grid
        widths = usual * np.broadcast_to(sizes, len(mask))[mask]
        self._radii[mask] = widths / 2 + 0.5
        self.axes.scatter(
            *self.xy[mask].T,
            s=widths**2,
            color=colour,
            marker=marker,
            edgecolors="black",
            linewidths=outline * usual / 6,
            label=label,
            zorder=5 + above / 100,
        )

    def names(self, ids: Sequence[str], notable: Array | None = None) -> None:
        """Label every point of a small map, and the notable ones of a larger one."""
        rows = np.arange(len(ids)) if len(ids) <= MOST_LABELS or notable is None else np.flatnonzero(notable)
        for row in rows.tolist() if len(rows) <= MOST_LABELS else ():
            self.note(self.xy[row], literal(ids[row]))

    def note(self, place: Array, text: str, gap: float = 4.0, colour: str = "black") -> None:
        """A label beside a place, on a free side. Earlier ones win where there is no room."""
        self._notes.append(Note(place, text, colour, gap, (1.0, 1.0)))

    def tip_note(self, row: int, vector: Array, text: str, colour: str) -> None:
        """A label beyond the head of a point's arrow."""
        drawn = self.plan.jacobian[row] @ vector * self.scale
        east, north = 10 * drawn / np.linalg.norm(drawn)
        self._notes.append(Note(self.xy[row] + drawn, text, colour, 3.0, (east / 2, north / 2)))

    def label(self, place: Array, text: str) -> None:
        """A label at a place that has no symbol, such as the middle of a line."""
        self.note(place, text, gap=0.0)

    def arrows(self, vectors: Array, mask: Array, colour: str) -> None:
        rows = self._thinned(mask)
        if len(rows):
            drawn = multiply(self.plan.jacobian[rows], vectors[rows]) * self.scale
            self._quiver(
                self.xy[rows],
                drawn,
                colour,
                0.001 if len(self.xy) > _MOST_SHAPES else 0.002 if self.dense else 0.003,
            )

    def _quiver(self, starts: Array, drawn: Array, colour: str, width: float) -> None:
        as_drawn = {"angles": "xy", "scale_units": "xy", "scale": 1, "minlength": 0}
        self.axes.quiver(*starts.T, *drawn.T, color=colour, width=width, zorder=4.8, **as_drawn)
        self.axes.update_datalim(np.vstack([starts, starts + drawn]))
        self._arrows.append(np.stack([starts, starts + drawn], axis=1))

    def _add_lines(self, vertices: Array, **look: object) -> None:
        from matplotlib.collections import LineCollection

        self.axes.add_collection(LineCollection(vertices, **look))

    def ellipses(self, blocks: Array, factor: float) -> None:
        if len(blocks) <= _MOST_SHAPES:
            rings = ellipse_outlines(blocks, factor * self.scale) @ self.plan.jacobian.transpose(0, 2, 1)
            self._add_lines(
                (self.xy[:, None] + rings)[self.shown],
                colors=palette.NEUTRAL,
                linewidths=0.25 if self.dense else 0.5,
                zorder=4.5,
            )

    def lines(
        self, pairs: Array, colours: str | Sequence[str], widths: Array | float, label: str | None = None
    ) -> None:
        if len(pairs):
            self.dense |= len(pairs) > 1000
            widths = widths / 3 if self.dense else widths
            self._add_lines(self.xy[pairs], colors=colours, linewidths=widths, label=label)

    def scale_arrow(self, length: float, unit: str) -> None:
        """Below the points: an arrow for a movement of ``length`` metres, named in millimetres."""
        box = self.axes.dataLim
        start = np.array([box.x0, box.y0 - (max(box.width, box.height) or 1.0) / 12])
        drawn = np.array([length * self.scale, 0.0])
        self._quiver(start[None], drawn[None], "black", 0.003)
        self._notes.insert(
            0, Note(start + drawn, f"{decimal(length * 1e3, '.10g')} {unit}", "black", 4, (9, 0))
        )

    def scale_bar(self, unit: str) -> None:
        """A scale arrow of about a fifth of the map's width."""
        extent = max(self.axes.dataLim.width, self.axes.dataLim.height) or 1.0
        self.scale_arrow(round_scale(extent / 5 / self.scale), unit)

    def _legend(self) -> None:
        labels = self.axes.get_legend_handles_labels()[1]
        if labels:
            columns = int(np.clip(_LEGEND_LETTERS // (max(map(len, labels)) + 6), 1, 4))
            scale = 3 if self.dense else 1
            key = self.axes.legend(
                fontsize=8,
                frameon=False,
                ncol=columns,
                loc="lower left",
                bbox_to_anchor=(0, 1),
                markerscale=scale,
            )
            for handle in (
                getattr(key, "legend_handles", None) or key.legendHandles
            ):  # matplotlib 3.7 renamed it
                if hasattr(handle, "set_sizes"):
                    handle.set_sizes([_KEY_SIZE**2])

    def frame(self, rows: Array) -> None:
        """A rectangle around some points."""
        low, high = self.xy[rows].min(axis=0), self.xy[rows].max(axis=0)
        margin = (high - low).max() / 12
        (left, bottom), (right, top) = low - margin, high + margin
        self.axes.plot(
            [left, right, right, left, left], [bottom, bottom, top, top, bottom], color=palette.CALM
        )

    def finish(self, caption: str) -> Picture:
        axes = self.axes
        axes.margins(0.1)
        axes.autoscale_view()
        axes.set_aspect("equal", adjustable="datalim")
        axes.set_xlabel(tr("East of the centre (m)"), fontsize=9)
        axes.set_ylabel(tr("North of the centre (m)"), fontsize=9)
        self._legend()
        if self._notes:
            settle(self.figure)
            symbols = np.column_stack([self.xy, self._radii])[self._thinned(self.shown)]
            place_notes(axes, self._notes, symbols, np.vstack(self._arrows))
        if len(self.xy) > _MOST_SHAPES:
            caption += " " + crowded_note()
        return picture(self.figure, caption, dense=self.dense)

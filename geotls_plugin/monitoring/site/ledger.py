"""Every point's displacements so far, and what the events have done to its marks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...numerics.linalg import Array, diagonals
from .description import RETIRED, Event
from .positions import both_axes

_USUAL_PACE = 4  # intervals, which are a year of quarterly campaigns


class Last(NamedTuple):
    """What was last known of each coordinate (n, 3), its campaign's number, and that campaign's own error."""

    moves: Array
    campaigns: Array
    noise: Array


class Ledger:
    """A row for each mark. One that replaces another takes over its history.

    Attributes:
        moves: (campaigns, n, 3), since zero; NaN where it was not measured.
        noise: (campaigns, n, 3, 3), the campaign's own covariance, without the zero's that all share.
        blocks: (n, 3, 3), the whole covariance of the last displacement.
        carried, carried_blocks: the displacement that a mark took over.
        steps: by row, the campaigns in which a mark began anew.
        former: by id, the id that it replaced.
    """

    def __init__(self) -> None:
        self.rows: dict[str, int] = {}
        self.days = np.empty(0)
        self.moves, self.noise = np.empty((0, 0, 3)), np.empty((0, 0, 3, 3))
        self.blocks, self.carried, self.carried_blocks = (
            np.empty((0, 3, 3)),
            np.empty((0, 3)),
            np.empty((0, 3, 3)),
        )
        self.steps: dict[int, list[int]] = {}
        self.former: dict[str, str] = {}
        self.retired: set[str] = set()
        self.superseded: set[str] = set()
        self._heirs: dict[
            str, str
        ] = {}  # the marks that are yet to be measured, with those that they replace

    def apply(self, event: Event) -> None:
        """Of a mark that is replaced, reset or retired."""
        if event.kind == RETIRED:
            self.retired |= {event.id, self._heirs.pop(event.id, event.id)}
        elif (earlier := self._heirs.pop(event.id, event.id)) in self.rows:
            self._heirs[event.new_id or event.id] = earlier
            self.retired.discard(earlier)
        if event.new_id:
            self.former[event.new_id] = event.id

    def open(self, day: float, ids: Sequence[str]) -> Array:
        """Begin a campaign. Gives the rows of its points."""
        known = len(self.rows)
        rows = np.array([self.rows.setdefault(name, len(self.rows)) for name in ids])
        more, none = (0, len(self.rows) - known), (0, 0)
        self.days = np.append(self.days, day)
        self.moves = np.pad(self.moves, ((0, 1), more, none), constant_values=np.nan)
        self.noise = np.pad(self.noise, ((0, 1), more, none, none))
        self.carried = np.pad(self.carried, (more, none))
        self.blocks, self.carried_blocks = (
            np.pad(blocks, (more, none, none)) for blocks in (self.blocks, self.carried_blocks)
        )
        return rows

    def enter(self, rows: Array, moves: Array, blocks: Array, noise: Array, zero_noise: Array) -> None:
        """The open campaign's displacements of the marks themselves, with their covariance and its parts."""
        known = ~np.isnan(moves)
        # The first campaign had no datum yet in which to state its own error.
        unsettled = both_axes(~np.isnan(self.moves[0, rows]) & (diagonals(self.noise[0, rows]) == 0))
        self.noise[0, rows] += unsettled * zero_noise
        self.moves[-1, rows], self.noise[-1, rows] = moves + self.carried[rows], noise * both_axes(known)
        unchanged = both_axes(~known) * self.blocks[rows]
        self.blocks[rows] = both_axes(known) * (blocks + self.carried_blocks[rows]) + unchanged
        for heir in [name for name in self._heirs if self.rows.get(name, -1) in rows]:
            self._hand_over(self._heirs.pop(heir), heir)

    def restart(self, name: str) -> None:
        """The mark's next position is its zero, and stands for its last displacement."""
        if (row := self.rows.get(name)) is not None:
            self.carried[row], self.carried_blocks[row] = (
                np.nan_to_num(self.last().moves[row]),
                self.blocks[row],
            )

    def _hand_over(self, earlier: str, heir: str) -> None:
        """Where both marks were measured side by side, no movement is lost between them."""
        old, new, now = self.rows[earlier], self.rows[heir], len(self.days) - 1
        self.steps[new] = list(self.steps.get(old, []))
        if old == new:
            self._bridge(new)
            return
        last = self.last()
        when = last.campaigns[old].max()
        beside = ~np.isnan(self.moves[when, new]).all()
        shift = np.nan_to_num(last.moves[old]) - np.nan_to_num(self.moves[when if beside else now, new])
        self.carried[new] += shift
        self.carried_blocks[new] += self.blocks[old]
        self.blocks[new] += self.blocks[old]
        self.moves[now, new] += shift
        self.moves[:now, new], self.noise[:now, new] = self.moves[:now, old], self.noise[:now, old]
        self.superseded.add(earlier)
        self.superseded.discard(heir)
        if not beside:
            self._bridge(new)

    def _bridge(self, row: int) -> None:
        """A mark begins anew. What the point moved meanwhile is not known, and counts in its covariance.

        That is Δt² times the mean v vᵀ of its last velocities, less what their noise gives.
        """
        now = len(self.days) - 1
        seen = np.flatnonzero(~np.isnan(self.moves[:now, row]).all(axis=1))
        seen = seen[seen >= max(self.steps[row], default=0)][-_USUAL_PACE - 1 :]
        self.steps[row].append(now)
        if len(seen) < 2:
            return
        moves, noise = np.diff(self.moves[seen, row], axis=0), self.noise[seen, row]
        known, moves = both_axes(~np.isnan(moves)), np.nan_to_num(moves)
        squares = (moves[:, :, None] * moves[:, None, :] - noise[1:] - noise[:-1]) * known
        shares = (self.days[now] - self.days[seen[-1]]) / np.diff(self.days[seen])
        values, vectors = np.linalg.eigh(np.mean(squares * shares[:, None, None] ** 2, axis=0))
        gap = vectors * np.maximum(values, 0) @ vectors.T
        self.carried_blocks[row] += gap
        self.blocks[row] += gap

    def ids_of(self, name: str) -> list[str]:
        """A point's id, and then its former ones back to the first."""
        names = [name]
        while (former := self.former.get(names[-1])) and former not in names:
            names.append(former)
        return names

    def last(self, before: int | None = None) -> Last:
        """From all campaigns, or from those before the given number. A campaign of -1 is none."""
        known = ~np.isnan(self.moves[:before])
        campaigns = (known * np.arange(1, len(known) + 1)[:, None, None]).max(axis=0, initial=0) - 1
        rows, axes = np.arange(len(self.rows))[:, None], np.arange(3)
        moves = np.where(campaigns >= 0, self.moves[campaigns, rows, axes], np.nan)
        together = campaigns[:, :, None] == campaigns[:, None, :]
        return Last(moves, campaigns, self.noise[campaigns, rows, axes] * together)

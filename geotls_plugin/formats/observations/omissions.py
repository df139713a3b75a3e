"""What a reader did not use of a file, and how that is told."""

from __future__ import annotations

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.encoding import FilePath, file_error

_FEW = 0.1  # impossible sights, as a share of the others, that are only left out


class Omissions:
    """Lines of the file, by the reason for which they are not used.

    Attributes:
        unused: they hold no observation.
        deleted: they were cancelled in the field.
        left_out: they hold a measurement that we cannot use.
    """

    def __init__(self, path: FilePath) -> None:
        self.path = path
        self.unused: list[int] = []
        self.deleted: list[int] = []
        self.left_out: list[int] = []
        self._nameless: list[int] = []
        self._negative: list[int] = []
        self._to_itself: dict[int, str] = {}
        self._unnamed: dict[str, int] = {}  # the names that we gave to stations, with their first lines

    def warn(self, code: str, message: str, line: int | None = None) -> None:
        feedback.warn(code, str(file_error(self.path, message, line)))

    def note(self, message: str, line: int | None = None) -> None:
        feedback.info(str(file_error(self.path, message, line)))

    def tell_of_lines(self, sights: int) -> None:
        def lines(numbers: list[int]) -> str:
            return listed(sorted(numbers), 30)

        if self.unused:
            self.note(
                tr(
                    "These lines hold codes, remarks or results, and no observation: {lines}.",
                    lines=lines(self.unused),
                )
            )
        if self.deleted:
            self.note(tr("These lines were cancelled in the field: {lines}.", lines=lines(self.deleted)))
        if self.left_out:
            message = tr(
                "These lines hold something that is not read, such as an offset, a reduced sight or a GNSS "
                "vector: {lines}. If you need them, export them as plain sights.",
                lines=lines(self.left_out),
            )
            self.warn("sights_left_out", message)
        if self._negative:
            message = tr(
                "The sights in the lines {lines} have a zenith angle or a distance below 0, and cannot be "
                "used. Correct them. If the instrument counts from the horizon, export zenith angles.",
                lines=lines(self._negative),
            )
            if len(self._negative) > _FEW * sights:
                raise file_error(self.path, message, self._negative[0])
            self.warn("sights_left_out", message)
        if self._nameless:
            message = tr(
                "The sights in these lines name no target, and are left out: {lines}. Give each its name.",
                lines=lines(self._nameless),
            )
            self.warn("sights_left_out", message)

    def tell_of_names(self, stations: set[str]) -> None:
        if self._to_itself:
            message = tr(
                "A target has the name of its own station, so these sights are left out: {ids}. Rename the "
                "station or the target in the file.",
                ids=listed(
                    tr("{id} (line {line})", id=name, line=line) for line, name in self._to_itself.items()
                ),
            )
            feedback.warn(
                "sight_to_itself", str(file_error(self.path, message)), set(self._to_itself.values())
            )
        if unnamed := {name: line for name, line in self._unnamed.items() if name in stations}:
            message = tr(
                "The file does not name the station of some setups, which are called {ids}. Rename them in "
                "from_id. If the instrument was moved within one, split the file there.",
                ids=listed(
                    tr("{id} (from line {line})", id=name, line=line) for name, line in unnamed.items()
                ),
            )
            feedback.warn("station_unnamed", str(file_error(self.path, message)), unnamed)

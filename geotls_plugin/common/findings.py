"""What is in doubt about a result. Checks make findings, and know nothing of each other."""

from __future__ import annotations

from collections.abc import Iterable

from .codes import CODES


class Finding(str):
    """A warning: its sentence gives the cause and the way out.

    Attributes:
        code: what kind of finding it is. Programs can rely on the code, but not on the sentence.
        ids: the points or observations that it is about. It is empty if it is about the whole result.
    """

    code: str
    ids: tuple[str, ...]

    def __new__(cls, code: str, sentence: str, ids: Iterable[object] = ()) -> Finding:
        finding = super().__new__(cls, sentence)
        finding.code, finding.ids = code, tuple(map(str, ids))
        return finding

    def __reduce__(self) -> tuple[type, tuple[str, str, tuple[str, ...]]]:
        return Finding, (self.code, str(self), self.ids)

    def reworded(self, sentence: str) -> Finding:
        """The same finding in other words, such as with the name of its file or its campaign."""
        return Finding(self.code, sentence, self.ids)


def _is_explained(finding: Finding, causes: list[Finding]) -> bool:
    """By a cause that is about the whole result, or by causes that name all of its points."""
    fitting = [cause for cause in causes if finding.code in CODES[cause.code].explains]
    named = {name for cause in fitting for name in cause.ids}
    return any(not cause.ids for cause in fitting) or (bool(fitting) and named.issuperset(finding.ids))


def gathered(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Each finding once, and without those that another one explains. No other place drops a finding."""
    distinct = list(dict.fromkeys(findings))
    causes = [finding for finding in distinct if finding.code in CODES and CODES[finding.code].explains]
    return tuple(finding for finding in distinct if not _is_explained(finding, causes))


def codes_of(findings: Iterable[Finding]) -> list[str]:
    return list(dict.fromkeys(finding.code for finding in findings))

"""What every call of the public API does besides its own work."""

from __future__ import annotations

import copy
from collections.abc import Iterable
from functools import wraps
from typing import Any, Callable, TypeVar, cast

from . import feedback
from .findings import Finding, codes_of, gathered
from .signatures import require_fitting

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Warned:
    """Data or a result of the public API.

    ``warnings`` says what is in doubt about it, and is empty if nothing is. They pass on to every result that
    is made from it.
    """

    warnings: tuple[Finding, ...] = ()

    @property
    def findings(self) -> list[str]:
        """The codes of the warnings."""
        return codes_of(self.warnings)


_HANDED_ON = ("points", "transformed", "transformation")  # the attributes of a result that a next step takes
_Warned = TypeVar("_Warned", bound=Warned)


def with_warnings(item: _Warned, findings: Iterable[Finding]) -> _Warned:
    """``item`` itself, frozen or not, with ``findings`` before its own. What it hands on gets them too."""
    attributes = vars(item)
    attributes["warnings"] = gathered([*findings, *item.warnings])
    for name in _HANDED_ON if item.warnings else ():
        if isinstance(attributes.get(name), Warned):
            attributes[name] = with_warnings(copy.copy(attributes[name]), item.warnings)
    return item


def handed_on(method: _Function) -> _Function:
    """Mark a method of a result that gives the input of a next step, which then has the result's warnings."""

    @wraps(method)
    def wrapper(result: Warned) -> Warned:
        return with_warnings(copy.copy(method(result)), result.warnings)

    return cast(_Function, wrapper)


def _warned_in(value: Any) -> list[Warned]:
    """The value, or the items of a list of surveys or of results."""
    if isinstance(value, (list, tuple)) and value and isinstance(value[0], Warned):
        return [item for item in value if isinstance(item, Warned)]
    return [value] if isinstance(value, Warned) else []


def public(function: _Function) -> _Function:
    """Mark a function of the public API.

    Its arguments are checked against its annotations, and its result gets the warnings of the call and of
    its inputs.
    """

    @wraps(function)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        require_fitting(function, args, kwargs)
        given = [item for value in (*args, *kwargs.values()) for item in _warned_in(value)]
        inherited = [finding for item in given for finding in item.warnings]
        with feedback.recording() as heard:
            result = function(*args, **kwargs)
        if any(result is item for item in given):
            result = copy.copy(result)
        for item in _warned_in(result):
            with_warnings(item, inherited + heard)
        return result

    return cast(_Function, wrapper)

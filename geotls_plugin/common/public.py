"""What every call of the public API does besides its own work."""

from __future__ import annotations

import copy
from functools import wraps
from typing import Any, Callable, TypeVar, cast

from . import feedback
from .signatures import require_fitting

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Warned:
    """A result of the public API. ``warnings`` says what is in doubt about it, and is empty if nothing is."""

    warnings: tuple[str, ...] = ()


class WarnedInput(Warned):
    """Data whose warnings, such as those from reading its file, pass on to every result made from it."""


def public(function: _Function) -> _Function:
    """Mark a function of the public API.

    Its arguments are checked against its annotations, and its result gets the warnings of the call and of
    its inputs.
    """

    @wraps(function)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        require_fitting(function, args, kwargs)
        given = (*args, *kwargs.values())
        inherited = [text for item in given if isinstance(item, WarnedInput) for text in item.warnings]
        with feedback.recording() as heard:
            result = function(*args, **kwargs)
        if isinstance(result, Warned) and any(result is item for item in given):
            result = copy.copy(result)
        for item in result if isinstance(result, list) else [result]:
            if isinstance(item, Warned):
                object.__setattr__(item, "warnings", tuple(dict.fromkeys(inherited + heard)))
        return result

    return cast(_Function, wrapper)

"""Checking the arguments of a public call against its annotations, so that a slip gets a plain message.

The annotations are read as text, since Python 3.9 cannot evaluate ``float | None``.
"""

from __future__ import annotations

import difflib
import inspect
import os
import re
from collections.abc import Iterable
from numbers import Real
from typing import Any, Callable

import numpy as np

from .errors import GeoTLSError
from .i18n import tr

_PACKAGE = __name__.rsplit(".", 2)[0]
_INNERMOST_BRACKETS = re.compile(r"\[[^\[\]]*\]")


class ArgumentError(GeoTLSError, TypeError):
    """A call with a missing or unknown argument, or one of the wrong kind."""


def _is_number(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim == 0 and value.dtype.kind in "fiu"
    return isinstance(value, Real)


_TESTS: dict[str, Callable[[Any], bool]] = {
    "None": lambda value: value is None,
    "float": _is_number,
    "int": lambda value: _is_number(value) and float(value).is_integer(),
    "bool": lambda value: isinstance(value, np.bool_) or (_is_number(value) and value in (0, 1)),
    "str": lambda value: isinstance(value, str),
    "FilePath": lambda value: isinstance(value, (str, os.PathLike)),
    "Iterable": lambda value: isinstance(value, Iterable),
    "Sequence": lambda value: isinstance(value, Iterable),
}


def _alternatives(annotation: str) -> list[str]:
    """The outer names of a union: "Iterable[str | int] | None" gives Iterable and None."""
    while _INNERMOST_BRACKETS.search(annotation):
        annotation = _INNERMOST_BRACKETS.sub("", annotation)
    return [name.strip() for name in annotation.split("|")]


def _fits(value: Any, kind: str, names: dict[str, Any]) -> bool:
    """Kinds that cannot be judged here, such as arrays, are left to the function."""
    if kind in _TESTS:
        return _TESTS[kind](value)
    known = names.get(kind)
    is_ours = inspect.isclass(known) and known.__module__.startswith(_PACKAGE)
    return isinstance(value, known) if is_ours else True  # type: ignore[arg-type]


def _bind(function: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
    signature = inspect.signature(function)
    try:
        return dict(signature.bind(*args, **kwargs).arguments)
    except TypeError as error:
        message = f"{function.__name__}: {error}."
        unknown = [name for name in kwargs if name not in signature.parameters]
        if unknown and (near := difflib.get_close_matches(unknown[0], signature.parameters, 1)):
            message += " " + tr("Did you mean '{name}'?", name=near[0])
        raise ArgumentError(message) from None


def require_fitting(function: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> None:
    for name, value in _bind(function, args, kwargs).items():
        annotation = function.__annotations__.get(name)
        if annotation is None or name.endswith("crs"):  # a CRS is whatever PROJ takes
            continue
        if not any(_fits(value, kind, function.__globals__) for kind in _alternatives(annotation)):
            raise ArgumentError(
                tr(
                    "{function}: the argument '{name}' must be {wanted}, but is {value}.",
                    function=function.__name__,
                    name=name,
                    wanted=annotation,
                    value=repr(value)[:60],
                )
            )

"""One thread for all pyproj work: on the threads of Qt's pool, pyproj 3.7 crashes the process."""

from __future__ import annotations

import os
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache, wraps
from typing import Any, Callable, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])
_NAME = "geotls-proj"


@lru_cache(maxsize=1)
def _executor() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(1, thread_name_prefix=_NAME)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_executor.cache_clear)


def on_proj_thread(function: _Function) -> _Function:
    """Run the function on the pyproj thread, and wait for it."""

    @wraps(function)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        if threading.current_thread().name.startswith(_NAME):
            return function(*args, **kwargs)
        return _executor().submit(function, *args, **kwargs).result()

    return cast(_Function, wrapper)

"""Send a student's function to child.py, and turn whatever goes wrong into a sentence."""

import json
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from functools import cache
from io import BytesIO
from typing import Any

import cloudpickle
import numpy as np

from lesson_lib.widgets.own import child


def call_apart(function: Any, job: Callable[..., Any], *arguments: Any) -> list[Any]:
    """All that `job(function, *arguments)` yields. Raises ValueError if the function fails."""
    if not callable(function):
        raise ValueError("sampler must be the function itself, with no brackets after its name")
    name = f"Your {getattr(function, '__name__', 'function')}"
    try:
        _Pickler(packed := BytesIO()).dump(function)
    except Exception as error:
        raise ValueError(f"{name} uses a global that cannot be copied: {error}") from None
    try:
        done = subprocess.run(
            [sys.executable, "-P", child.__file__],
            input=pickle.dumps((sys.path, job.__name__, packed.getvalue(), arguments)),
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
            timeout=child.SECONDS,
        )
        reply = json.loads(done.stdout or '{"problem": "ended Python before it had finished"}')
    except subprocess.TimeoutExpired:
        reply = {"problem": f"was stopped after {child.SECONDS} s. Look for a loop that never ends"}
    if "problem" in reply:
        raise ValueError(f"{name} {reply['problem'][:300]}")
    return list(reply["results"])


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    def reducer_override(self, value: Any) -> Any:
        if type(value) is type(cache(len)) and value.__module__ == "__main__":
            return cache, (value.__wrapped__,)
        if isinstance(value, np.random.Generator):  # a copy would give the same graphs every time
            return np.random.default_rng, ()
        return super().reducer_override(value)

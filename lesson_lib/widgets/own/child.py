"""The script that calls a student's function. It imports little, since a redraw waits for it."""

import faulthandler
import json
import os
import pickle
import random
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from inspect import signature
from itertools import islice
from numbers import Number
from typing import Any

import numpy as np

Function = Callable[..., Any]

MOST_ITEMS = 20_000
MOST_BYTES = 2**31
ENOUGH_SECONDS = 1.5  # a slow sampler shows fewer graphs
SECONDS = 6


class Unusable(Exception):
    """What came back cannot be drawn."""


def graphs(
    function: Function, side: int, count: int, seed: int, *model: Any
) -> Iterator[list[int]]:
    """Each graph, as the positions of its edges in the unrolled matrix."""
    rng, end = np.random.default_rng(seed), time.monotonic() + ENOUGH_SECONDS
    random.seed(seed)
    np.random.seed(seed % 2**32)
    arguments = _fitted(function, (*model, rng), model)
    for _ in range(count):
        result = function(*(a.copy() if isinstance(a, list | np.ndarray) else a for a in arguments))
        if isinstance(result, tuple) and len(result) == 2 and isinstance(result[1], Number):
            result = result[0]  # its edges, and a count of its work
        cells = [_cell(edge, side) for edge in _items(result, "a list of edges")]
        if len(set(cells)) < len(cells):
            raise Unusable(f"returned the edge {max(cells, key=cells.count)} more than once")
        yield sorted(row * side + col for row, col in cells)
        if time.monotonic() > end:
            return


def path(function: Function, base: int, k: int) -> Iterator[tuple[int, ...]]:
    rest = _fitted(function, (0, base), (0, base, k), (0,))[1:]
    for code in range(base ** (2 * k)):
        yield _cell(function(code, *rest), base**k)


def regions(function: Function, symbols: int, k: int) -> Iterator[tuple[int, ...]]:
    """The words that `next_region` leads to, up to the first repeat."""
    seen: set[tuple[int, ...]] = set()
    word = (0,) * k
    while True:
        yield word
        if word in seen or (result := function(word, symbols)) is None:
            return
        seen.add(word)
        word = _wholes(result, k, symbols, f"{k} symbols from 0 to {symbols - 1}")


def _fitted(function: Function, *offers: tuple[Any, ...]) -> tuple[Any, ...]:
    """The first list of arguments that it takes."""
    for arguments in offers:
        with suppress(TypeError, ValueError):
            signature(function).bind(*arguments)
            return arguments
    return offers[0]


def _cell(value: Any, side: int) -> tuple[int, ...]:
    return _wholes(value, 2, side, f"a cell of the {side} × {side} matrix")


def _wholes(value: Any, length: int, below: int, wanted: str) -> tuple[int, ...]:
    items = _items(value, wanted)
    if len(items) != length or not all(np.isscalar(i) and i in range(below) for i in items):
        shown = tuple(item.item() if isinstance(item, np.generic) else item for item in items[:9])
        raise Unusable(f"gave {shown}, which is not {wanted}")
    return tuple(map(int, items))


def _items(value: Any, wanted: str) -> list[Any]:
    if not hasattr(value, "__iter__"):
        raise Unusable(f"gave {value!r}, which is not {wanted}")
    if len(items := list(islice(value, MOST_ITEMS))) == MOST_ITEMS:
        raise Unusable(f"gave more than {MOST_ITEMS:,} items, where {wanted} was due")
    return items


def main() -> None:
    reply = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # what it prints must not mix with the reply
    faulthandler.dump_traceback_later(SECONDS + 2, exit=True)  # in case the kernel has gone
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # an interruption is not the function's fault
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    sys.path[:], job, packed, arguments = pickle.load(sys.stdin.buffer)
    answer: dict[str, Any]
    try:
        answer = {"results": list(globals()[job](pickle.loads(packed), *arguments))}
    except Unusable as error:
        answer = {"problem": str(error)}
    except MemoryError:
        answer = {"problem": "ran out of memory. Look for a loop that never ends"}
    except BaseException as error:
        answer = {"problem": f"raised {type(error).__name__}: {error}".rstrip(": .")}
    with reply:
        json.dump(answer, reply)


if __name__ == "__main__":
    main()

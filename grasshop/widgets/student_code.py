"""Call the function that a learner passes to a widget as `sampler=`, and return its results.

It runs as it does for `check`, so the same answers work in both. Each public function here raises a
ValueError if the learner's function fails, and the widget shows that message.
"""

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from inspect import signature
from typing import Any

from grasshop.running.calls import Arguments, Caller, Outcome
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure
from grasshop.running.formatting import show
from grasshop.running.guard import EVERYTHING
from grasshop.running.packing import Program
from grasshop.running.runner import new_runner

ENOUGH_SECONDS = 1.5  # no new batch of graphs is started after this, so a slow sampler shows fewer


def sampled_graphs(
    sampler: Any, side: int, count: int, seed: int, *arguments: Any
) -> list[list[int]]:
    """Return up to `count` graphs from `sampler(*arguments, rng)`, on a `side` by `side` matrix.

    Each graph is a sorted list that has `row * side + col` for each edge. `rng` is left out if the
    sampler does not take it. There are fewer than `count` graphs if the sampler is slow.
    """
    graphs: list[list[int]] = []
    with _calling(sampler) as (caller, name):
        takes_rng = _accepts(sampler, len(arguments) + 1) or not _accepts(sampler, len(arguments))
        deadline = None
        while len(graphs) < count and not (deadline and time.monotonic() > deadline):
            runs = min(len(graphs) or 1, count - len(graphs))
            inputs = [(seed + (len(graphs) << 53), arguments)]  # no two batches share a seed
            (outcome,) = caller.call(name, inputs, takes_rng, runs)
            for result in _results(outcome):
                edges = as_edges(_without_count(result), (side, side), outcome.call)
                graphs.append(sorted(row * side + col for row, col in edges))
            deadline = deadline or time.monotonic() + ENOUGH_SECONDS
    return graphs


def decoded_cells(decode: Any, base: int, k: int) -> list[list[int]]:
    """Return the cell `[row, col]` that the learner's `decode` gives for each Morton code in turn.

    The matrix has `base**k` rows. The call is `decode(code, base)`, `decode(code, base, k)` or
    `decode(code)`, whichever is the first that the function accepts.
    """
    with _calling(decode) as (caller, name):
        rest = next((r for r in [(base,), (base, k), ()] if _accepts(decode, 1 + len(r))), (base,))
        inputs: list[tuple[int, Arguments]] = [
            (0, (code, *rest)) for code in range(base ** (2 * k))
        ]
        wanted = f"a cell of the {base**k} by {base**k} matrix"
        return [_integers(o, 2, base**k, wanted) for o in caller.call(name, inputs, False)]


def visited_regions(next_region: Any, symbols: int, k: int) -> list[tuple[int, ...]]:
    """Return the Kronecker regions that the learner's `next_region(region, symbols)` goes through.

    A region is a tuple of `k` integers below `symbols`. The list starts with all zeros. It ends
    when the function returns None, or with the first region that appears for a second time.
    """
    visited, region = dict[tuple[int, ...], None](), (0,) * k
    with _calling(next_region) as (caller, name):
        while region not in visited:
            visited[region] = None
            (outcome,) = caller.call(name, [(0, (region, symbols))], False)
            if _results(outcome) == [None]:
                return [*visited]
            region = tuple(_integers(outcome, k, symbols, f"{k} symbols from 0 to {symbols - 1}"))
    return [*visited, region]


@contextmanager
def _calling(function: Any) -> Iterator[tuple[Caller, str]]:
    """Start a runner for the learner's function. Yield a `Caller` and the name to call it by.

    A `Failure` inside the `with` block is raised again as a ValueError, with a message to show.
    """
    if not callable(function):
        raise ValueError("sampler must be the function itself, with no brackets after its name")
    name = getattr(function, "__name__", "")
    name = name if name.isidentifier() else "sampler"
    try:
        with closing(new_runner()) as runner:
            yield Caller(Program.of({name: function}), runner, [EVERYTHING]), name
    except Failure as failure:
        message = f"Your function's results cannot be shown. {failure.cause} {failure.detail}"
        raise ValueError(message.strip().removesuffix(".")) from None


def _accepts(function: Any, count: int) -> bool:
    """Return True if the function can be called with `count` arguments."""
    with suppress(TypeError, ValueError):
        signature(function).bind(*range(count))
        return True
    return False


def _results(outcome: Outcome) -> list[Any]:
    """Return the results of the calls, or raise the `Failure` that stopped them."""
    if outcome.fault:
        raise outcome.fault
    return [*outcome.results]


def _without_count(result: Any) -> Any:
    """Return the edges from a sampler's result, which is either `edges` or `[edges, a number]`.

    Some exercises ask for such a number, which counts the sampler's work.
    """
    match result:
        case [list(edges), int() | float()]:
            return edges
    return result


def _integers(outcome: Outcome, length: int, below: int, wanted: str) -> list[int]:
    """Return the result of a single call, which must be `length` integers from 0 to `below - 1`.

    If it is not, raise a `Failure` that says that the function must return `wanted`.
    """
    (result,) = _results(outcome)
    if type(result) is list and len(result) == length and all(i in range(below) for i in result):
        return [*map(int, result)]
    raise Failure(f"It must return {wanted}.", f"{outcome.call} returned `{show(result)}`.")

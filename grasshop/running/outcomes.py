"""Handle results in which the kind of container matters: a tuple has an order, and a set has none.

`to_json.plain` turns both into lists, so it cannot be used where whole results are counted.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from grasshop.running.to_json import MOST_ITEMS, edges_of, plain

SIMPLE = {int, float, str, bool, type(None)}
MOST_CHARACTERS = 200  # in the text of one outcome


def to_data(value: Any) -> Any:
    """Return `value` as JSON data, as `plain` does, except that a set becomes `{"set": items}`."""
    if type(value) in SIMPLE or isinstance(value, np.ndarray | np.generic):
        return plain(value)
    if type(value) is list or type(value) is tuple:
        return [*map(to_data, value)]
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, Mapping) and not isinstance(value, Set):
        return {"dict": [*map(to_data, value.items())]}
    if isinstance(value := frozen(value), frozenset):
        return {"set": [*map(to_data, value)]}
    if isinstance(value, Iterable):
        return [*map(to_data, islice(value, MOST_ITEMS))]
    return plain(value)


def from_data(data: Any) -> Any:
    """Return the value that `to_data` was given, with a list in place of each sequence."""
    with suppress(TypeError, ValueError):  # the learner's code may have forged the data
        match data:
            case list():
                return [*map(from_data, data)]
            case {"set": items}:
                return frozenset(frozen(from_data(items)))
            case {"dict": pairs}:
                return dict(frozen(from_data(pairs)))
    return data


def frozen(value: Any) -> Any:
    """Return `value` with tuples in place of its lists and arrays, and frozensets for its sets.

    A graph becomes the frozenset of its edges. If it repeats an edge, it becomes a tuple of them.
    """
    if type(value) in SIMPLE or isinstance(value, str | bytes):
        return value
    if isinstance(value, Sequence | Iterator):
        return tuple(map(frozen, islice(value, MOST_ITEMS)))
    if isinstance(value, np.ndarray):
        return frozen(value.tolist())
    if isinstance(value, Set):
        return frozenset(map(frozen, value))
    if (edges := edges_of(value)) is not None:
        return _as_set(frozen(edges))
    return value


def _as_set(items: tuple[Any, ...]) -> Any:
    """Return the items as a frozenset, unless that would hide an item that is repeated."""
    return frozenset(items) if len(set(items)) == len(items) else items


def as_text(value: Any) -> str:
    """Return an outcome as one would type it. The items of a set are sorted."""
    if type(value) is tuple:
        text = f"({', '.join(map(as_text, value))}{',' if len(value) == 1 else ''})"
    elif type(value) is frozenset and value:
        items = sorted(map(as_text, value), key=lambda item: (len(item), item))
        text = f"{{{', '.join(items)}}}"
    else:
        text = repr(value.item() if isinstance(value, np.generic) else value)
    text = text.replace("`", "'")  # a backtick marks code in a message
    return text if len(text) <= MOST_CHARACTERS else text[:MOST_CHARACTERS] + "..."


@dataclass(frozen=True)
class Numbering:
    """Gives each possible outcome a number, which is its place in `outcomes`."""

    outcomes: tuple[Hashable, ...]

    @cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return {outcome: number for number, outcome in enumerate(self.outcomes)}

    @cached_property
    def _are_sets(self) -> bool:
        return all(isinstance(outcome, frozenset) for outcome in self.outcomes)

    def find(self, result: Any) -> int | str:
        """Return the number of the outcome that equals `result`, or else the text of `result`.

        A list or an array counts as a tuple. If every outcome is a set, it counts as a set.
        """
        with suppress(KeyError, TypeError):  # a TypeError means that it is not hashable
            return self._numbers[result]
        outcome = frozen(result)
        with suppress(KeyError, TypeError):
            if self._are_sets and type(outcome) is tuple and not isinstance(result, tuple):
                outcome = _as_set(outcome)
            return self._numbers[outcome]
        return as_text(outcome)

    def draw(self, sampler: Callable[..., Any], rng: np.random.Generator) -> int | str:
        """Call the sampler once, and `find` its result.

        `audit` runs this beside the sampler, so an outcome of any class is compared by its own
        `==`, and only a number has to travel back.
        """
        return self.find(sampler(rng))

"""Store the judge of an instructor's exercise as text, so that a handout can carry it.

The text holds some inputs and their right results, and none of the instructor's code except the
function that a `Predicate` is given. It is JSON, compressed and then encoded in base 64. Released
handouts must stay readable.
"""

import json
import zlib
from base64 import b64decode, b64encode
from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

import numpy as np

from grasshop.judge.cell_pools import Groups, HugeBlocks, HugeKronecker
from grasshop.judge.distribution_parts import Distribution
from grasshop.judge.distributions import CoinLaw
from grasshop.judge.domains import Domain, Series
from grasshop.judge.function_source import function_from, source_of
from grasshop.judge.predicate_parts import Predicate
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise, Part
from grasshop.judge.value_parts import Inputs, Value
from grasshop.running.outcomes import from_data, frozen, to_data

# Version 2 added the parts that have a "kind". A handout with no such part is still written in
# version 1, so that students with an older grasshop can open it.
VERSIONS = (1, 2)
BATCHES = 3  # the number of times that each generator of inputs is called
# The names of these classes and the order of their fields are part of the stored format.
LAWS = {law.__name__: law for law in (CoinLaw, Groups, HugeBlocks, HugeKronecker)}


def freeze(exercise: Exercise) -> str:
    """Return the text that stores an exercise's judge: some inputs, and their right results.

    The same exercise always gives the same text. Every part must come from a `Sampler`, a
    `Value`, a `Distribution` or a `Predicate`.
    """
    parts: list[Any] = []
    for place, part in enumerate(exercise.parts):
        rng = np.random.default_rng(place)
        if not isinstance(part.maker, Sampler):
            parts.append(_freeze_part(part, rng))
        elif place > 0 and exercise.parts[place - 1].maker is part.maker:
            parts[-1]["parts"].append([part.title, part.points])  # it shares the stored inputs
        else:
            parts.append(_freeze_sampler(part, rng))
    heading = [exercise.id, exercise.title, list(exercise.signatures)]
    saved = {
        "version": 2 if any("kind" in part for part in parts) else 1,
        "heading": heading,
        "allowed": list(exercise.allowed),
        "parts": parts,
    }
    return b64encode(zlib.compress(json.dumps(saved).encode(), 9)).decode()


def thaw(text: str) -> Exercise:
    """Rebuild an exercise from the text that `freeze` made. It tries only the stored inputs.

    Raises ValueError if the text is damaged, or is in another version of the format.
    """
    try:
        saved = json.loads(zlib.decompress(b64decode(text)))
    except (ValueError, zlib.error):
        raise ValueError("this cell has been changed: copy it again from the handout") from None
    if saved["version"] not in VERSIONS:
        raise ValueError(f"this handout is in format {saved['version']}: upgrade grasshop")
    parts = [part for one in saved["parts"] for part in _thaw_parts(one)]
    id, title, signatures = saved["heading"]
    return Exercise(id, title, signatures, parts, saved["allowed"])


def _freeze_sampler(part: Part, rng: np.random.Generator) -> dict[str, Any]:
    """Return JSON data for the first part of a Sampler, with the inputs of its whole domain."""
    domain, table = part.maker.domain, dict[str, Any]()
    series = [Series(domain.corners), domain.small, domain.varied, domain.rare, domain.middle]
    series += domain.huge
    return {
        "function": part.function,
        "parts": [[part.title, part.points]],
        "series": [[_batches(one.inputs, domain.law, rng, table), one.runs] for one in series],
        "more": {
            name: [_batches(one.inputs, domain.law, rng, table), one.runs]
            for name, one in [("crowded", domain.crowded), ("vast", domain.vast)]
        },
        "table": table,
    }


def _freeze_part(part: Part, rng: np.random.Generator) -> dict[str, Any]:
    """Return JSON data for a part that a Value, a Distribution or a Predicate made."""
    (maker, inputs, large), table = part.maker, dict[str, Any]()

    def answer(*arguments: Any) -> Any:
        if isinstance(maker, Distribution):
            chances = maker.probabilities(*arguments)
            return [(_sorted_sets(to_data(one)), float(p)) for one, p in chances.items() if p]
        return None if isinstance(maker, Predicate) else maker.truth(*arguments)

    if isinstance(maker, Distribution):
        more = {"kind": "distribution"}
    elif isinstance(maker, Predicate):
        more = {"kind": "predicate", "source": source_of(maker.accepts)}
    else:
        more = {"tolerance": maker.tolerance}
    return {
        "function": part.function,
        "part": [part.title, part.points],
        "batches": _batches(inputs, answer, rng, table),
        "table": table,
        "large": large,
        **more,
    }


def _sorted_sets(data: Any) -> Any:
    """Sort the sets in the JSON data of an outcome. Their order can differ from run to run."""
    if isinstance(data, dict):
        return {"set": sorted(_sorted_sets(data["set"]), key=repr)}
    return [*map(_sorted_sets, data)] if isinstance(data, list) else data


def _batches(
    inputs: Inputs, answer: Callable[..., Any], rng: Any, table: dict[str, Any]
) -> list[list[str]]:
    """Call `inputs(rng)` BATCHES times, and return each list of inputs as a list of keys.

    For each input, this also stores the encoded `answer(*input)` in `table`, under that key.
    """
    batches = [list(inputs(rng)) for _ in range(BATCHES)]
    table |= {_key(one): _encoded(answer(*one)) for batch in batches for one in batch}
    return [[*map(_key, batch)] for batch in batches]


def _thaw_parts(saved: dict[str, Any]) -> list[Part]:
    """Rebuild the parts of one Sampler, or one part of another judge, from their JSON data."""

    def answer(*arguments: Any) -> Any:
        return _decoded(saved["table"][_key(arguments)])

    def inputs(batches: list[list[str]]) -> Inputs:
        return lambda rng: [
            _decoded(json.loads(one)) for one in batches[rng.integers(len(batches))]
        ]

    def probabilities(*arguments: Any) -> dict[Any, float]:
        return {frozen(from_data(outcome)): p for outcome, p in answer(*arguments)}

    if "series" not in saved:
        function, (title, points), tried = (
            saved["function"],
            saved["part"],
            inputs(saved["batches"]),
        )
        if saved.get("kind") == "distribution":
            return [Distribution(function, probabilities).part(title, points, tried)]
        maker = (
            Predicate(function, function_from(saved["source"]))
            if saved.get("kind") == "predicate"
            else Value(function, answer, tolerance=saved["tolerance"])
        )
        return [maker.part(title, points, tried, saved["large"])]
    corners, small, varied, rare, middle, *huge = (
        Series(inputs(b), runs) for b, runs in saved["series"]
    )
    domain = Domain(
        answer, lambda *_: False, corners.inputs, small, varied, rare, middle, tuple(huge)
    )
    more: dict[str, Any] = saved.get("more", {})  # older handouts have no such inputs
    more = {name: Series(inputs(batches), runs) for name, (batches, runs) in more.items()}
    domain = replace(domain, **more)
    parts = Sampler(saved["function"], domain).parts(*(points for _, points in saved["parts"]))
    return [
        replace(part, title=title) for part, (title, _) in zip(parts, saved["parts"], strict=True)
    ]


def _key(arguments: tuple[Any, ...]) -> str:
    """Return the arguments as JSON text, which is both their stored form and their table key."""
    return json.dumps(_encoded(tuple(arguments)))


def _encoded(value: Any) -> Any:
    """Convert a value to JSON data from which `_decoded` can restore it with its type.

    A container, an array or a distribution becomes `{name of its type: contents}`. Raises
    ValueError for a type that the format does not support.
    """
    if isinstance(value, np.ndarray):
        return {"array": [value.ravel().tolist(), value.shape, value.dtype.name]}
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, dict):
        return {"dict": [*map(_encoded, value.items())]}
    if type(value) in (list, tuple, set):
        items = sorted(value, key=repr) if isinstance(value, set) else value
        return {type(value).__name__: [*map(_encoded, items)]}
    if type(value) in LAWS.values():
        return {type(value).__name__: [_encoded(getattr(value, f.name)) for f in fields(value)]}
    if value is None or type(value) in (bool, int, float, str):
        return value
    raise ValueError(
        f"a handout cannot carry a {type(value).__name__}: use numbers, text, lists and arrays"
    )


def _decoded(value: Any) -> Any:
    """Restore a value from the JSON data that `_encoded` made."""
    if not isinstance(value, dict):
        return value
    ((kind, items),) = value.items()
    if kind == "array":
        return np.array(items[0], dtype=items[2]).reshape(items[1])
    containers: dict[str, Any] = {"list": list, "tuple": tuple, "set": set, "dict": dict}
    return (
        LAWS[kind](*map(_decoded, items))
        if kind in LAWS
        else containers[kind](map(_decoded, items))
    )

"""The judge for problem 5, "Chung–Lu from one block model"."""

from dataclasses import replace
from typing import Any

from grasshop.exercises.shared_domains import (
    CHUNG_LU,
    are_degrees,
    chung_lu_law,
)
from grasshop.judge.domains import Domain, Series
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise
from grasshop.running.failures import Failure, Forfeit
from grasshop.running.supplied_functions import GivenSbm


def edges_from_one_call(result: Any, call: str) -> Any:
    """Return the answer's edges, after checking that they came from exactly one call to `sbm`.

    `result` is `[edges, notes]`, where `notes` has the number of edges that each call to `sbm`
    returned. Raises a Failure if the calls or the numbers do not match.
    """
    match result:
        case [edges, [int(handed_out)]]:
            if isinstance(edges, list) and len(edges) != handed_out:
                detail = f"{call} got {handed_out} edges from `sbm`, but returned {len(edges)}."
                raise Failure("It must return the edges that `sbm` gave it, relabelled.", detail)
            return edges
        case [_, [*calls]]:
            raise Forfeit("It must call `sbm` exactly once.", f"{call} made {len(calls)} calls.")
    return None


def with_sbm(series: Series) -> Series:
    """Return the series with a `GivenSbm` sampler added to each input as a second argument."""
    return Series(
        lambda rng: [(degrees, GivenSbm()) for (degrees,) in series.inputs(rng)], series.runs
    )


WITH_SBM = Domain(
    lambda degrees, _: chung_lu_law(degrees),
    lambda degrees, _: are_degrees(degrees),
    with_sbm(Series(CHUNG_LU.corners)).inputs,
    with_sbm(CHUNG_LU.small),
    with_sbm(CHUNG_LU.varied),
    middle=with_sbm(replace(CHUNG_LU.middle, runs=20)),
    huge=tuple(map(with_sbm, CHUNG_LU.huge)),
    vast=with_sbm(CHUNG_LU.vast),
)

EXERCISE = Exercise(
    "p05",
    "Chung–Lu from one block model",
    ["chung_lu_via_sbm(degrees, sbm, rng)"],
    Sampler("chung_lu_via_sbm", WITH_SBM, edges_from_one_call).parts(2, 4, 2, 2),
)

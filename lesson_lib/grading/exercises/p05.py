"""Chung–Lu from one block model."""

from typing import Any

from numpy.random import Generator

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import Large
from lesson_lib.grading.judging.samplers import Arguments, Sampler
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.running.worker import GivenSbm
from lesson_lib.grading.verdicts import Failure


def edges_from_one_call(result: Any, call: str) -> Any:
    match result:
        case [edges, [int(handed_out)]]:
            if isinstance(edges, list) and len(edges) != handed_out:
                detail = f"In {call}, `sbm` gave {handed_out} edges, but {len(edges)} came back."
                raise Failure("It must return the edges that `sbm` gave it, relabelled.", detail)
            return edges
        case [_, [*calls]]:
            raise Failure("It must call `sbm` exactly once.", f"{call} made {len(calls)} calls.")
    return None


def with_sbm(inputs: list[Arguments]) -> list[Arguments]:
    return [(*arguments, GivenSbm()) for arguments in inputs]


def large_with_sbm(rng: Generator) -> Large:
    arguments, shape, mean = cases.large_chung_lu(rng)
    return (*arguments, GivenSbm()), shape, mean


via_sbm = Sampler(
    "chung_lu_via_sbm",
    law=cases.chung_lu_law,
    corners=lambda rng: with_sbm(cases.chung_lu_corners(rng)),
    typical=lambda rng: with_sbm(cases.chung_lu_typical(rng)),
    unpack=edges_from_one_call,
)

EXERCISE = Exercise(
    "p05",
    "Chung–Lu from one block model",
    ["chung_lu_via_sbm(degrees, sbm, rng)"],
    [
        *via_sbm.parts(2, 4, 2),
        via_sbm.large(2, large_with_sbm, "Nodes of equal degree must share one group."),
    ],
)

"""What a sampler may be asked, and what it must then give."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from grasshop.judge.cell_pools import Groups, HugeBlocks, HugeKronecker
from grasshop.judge.distributions import CoinLaw, Law, SmallLaw, by_rows
from grasshop.judge.value_parts import Inputs
from lesson_lib.models.base import Model
from lesson_lib.models.classic import BlockModel, ErdosRenyi, Kronecker
from lesson_lib.models.fixed_edges import FixedEdges
from lesson_lib.validation.checks import brief
from lesson_lib.validation.limits import check_size

MOST_CELLS = 10**5  # of a matrix that is written out


@dataclass(frozen=True)
class Series:
    """Generated inputs, smallest first, and how many graphs to draw from each."""

    inputs: Inputs = lambda _: []
    runs: int = 1


@dataclass(frozen=True)
class Domain:
    """`matrix` gives the probabilities for an input. Only `valid` inputs are tried in shrinking."""

    matrix: Callable[..., Any]
    valid: Callable[..., bool]
    corners: Inputs  # with one possible graph
    small: Series  # for every cell, pair of cells and whole graph
    varied: Series = Series()  # many shapes: ties, zeros, any order, extreme values
    rare: Series = Series()  # about one edge is expected
    middle: Series = Series()  # hundreds of edges
    huge: tuple[Series, ...] = ()  # far too many cells to visit

    def law(self, *arguments: Any) -> Law:
        return as_law(self.matrix(*arguments))

    @classmethod
    def of(
        cls,
        matrix: Callable[..., Any],
        inputs: Inputs,
        valid: Callable[..., bool] = lambda *_: False,
    ) -> "Domain":
        """From one generator of inputs. Each goes to the tests that suit its matrix."""

        def those(*kinds: str, most: int = 40) -> Inputs:
            def suitable(rng: np.random.Generator) -> list[Any]:
                found = (one for one in inputs(rng) if _kind(as_law(matrix(*one))) in kinds)
                return list(islice(found, most))

            return suitable

        return cls(
            matrix,
            valid,
            corners=those("certain"),
            small=Series(those("small", most=3), runs=1200),
            varied=Series(those("small", "rare", "other"), runs=80),
            rare=Series(those("rare", most=1), runs=2000),
            middle=Series(those("middle", most=2), runs=100),
            huge=(Series(those("huge", most=2)),),
        )


def _kind(law: Law) -> str:
    if not isinstance(law, SmallLaw):
        return "huge"
    if law.likeliest() == 1:
        return "certain"
    if law.P.size <= 64 and law.likeliest() < 0.2:
        return "small"
    return "rare" if law.P.sum() < 2 else "other" if law.P.size <= 400 else "middle"


def as_law(given: Any) -> Law:
    """From a matrix of probabilities, or from a model, which may be too large to write out."""
    if isinstance(given, Model) and given.num_nodes**2 > MOST_CELLS:
        if isinstance(given, Kronecker):
            return HugeKronecker(given.K, given.k)
        if isinstance(given, ErdosRenyi):
            given = BlockModel([given.n], [[given.p]])
        if isinstance(given, BlockModel):
            return HugeBlocks(Groups(given.sizes), Groups(given.sizes), given.Q)
    return given if hasattr(given, "pools") else coin_law(given)


def coin_law(given: Any) -> CoinLaw:
    if isinstance(given, FixedEdges):
        raise ValueError("P must have independent cells, and those of FixedEdges are not")
    if isinstance(given, Model):
        check_size("the cells to test", given.num_nodes**2, MOST_CELLS)
        given = given.matrix()
    if hasattr(given, "toarray"):
        check_size("the cells to test", given.shape[0] * given.shape[1], MOST_CELLS)
        given = given.toarray()
    try:
        P = np.asarray(given)
    except ValueError:
        P = np.zeros(0)
    check_size("the cells to test", P.size, MOST_CELLS)
    if P.ndim != 2 or P.dtype.kind not in "biuf" or not ((P >= 0) & (P <= 1)).all():
        raise ValueError(f"P must be a model, or a matrix of probabilities, not {brief(given)}")
    return by_rows(P)

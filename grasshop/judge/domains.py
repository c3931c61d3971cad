"""Domains, which give the inputs for testing a sampler and the right distribution for each."""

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

MOST_CELLS = 10**5  # the judge never builds a matrix with more cells than this


@dataclass(frozen=True)
class Series:
    """A generator of inputs for a sampler, with the number of graphs to draw for each input.

    Parameters
    ----------
    inputs : callable, optional
        `inputs(rng)` returns tuples of arguments, smallest first. They do not include the sampler's
        own `rng`. By default there are no inputs, so nothing is tested.
    runs : int, default 1
        The number of graphs to draw for each input.
    """

    inputs: Inputs = lambda _: []
    runs: int = 1


@dataclass(frozen=True)
class Domain:
    """The inputs on which a sampler is tested, and the probabilities that it must give for each.

    `Domain.of` is the easy way to make one. Use this constructor to choose the inputs and the
    number of graphs for each test yourself.

    Parameters
    ----------
    matrix : callable
        `matrix(*arguments)` returns the probability of each cell for one input, as a matrix or a
        model. Above 100,000 cells it must return an `ErdosRenyi`, `BlockModel` or `Kronecker`
        model.
    valid : callable
        `valid(*arguments)` says whether the exercise's statement allows an input. When the judge
        looks for a simpler version of a failing input, it tries only valid ones.
    corners : callable
        `corners(rng)` returns tuples of arguments for which every probability is 0 or 1, so that
        only one graph is possible.
    small : Series
        Two or three inputs with 4 to 64 cells, for which no graph has a probability above 0.4. The
        judge tests each cell, each pair of cells and whole graphs. The course's own exercises draw
        1,200 to 2,000 graphs for each input.
    varied : Series, optional
        Many more small inputs, with ties, zeros, unsorted values and extreme probabilities. The
        judge tests each cell's rate, and the number of edges.
    rare : Series, optional
        Inputs for which about one edge is expected. The judge tests each cell's rate, and the
        number of edges in the graph, in each row and in each column.
    middle : Series, optional
        Inputs with hundreds of edges. They get the same tests as `rare`.
    huge : tuple of Series, optional
        Sparse inputs with far too many cells to visit. The judge tests time, memory, and the number
        of edges in large sets of cells.
    crowded : Series, optional
        Inputs with tens of thousands of edges, in at most 100,000 cells. The judge tests the number
        of edges in each row, each column and other sets of cells. Being too slow costs nothing.
    vast : Series, optional
        Inputs that are even larger or sparser than `huge`, to show floats and cut-offs. They get
        the same tests, but being too slow or too big costs nothing.
    """

    matrix: Callable[..., Any]
    valid: Callable[..., bool]
    corners: Inputs
    small: Series
    varied: Series = Series()
    rare: Series = Series()
    middle: Series = Series()
    huge: tuple[Series, ...] = ()
    crowded: Series = Series()
    vast: Series = Series()

    def law(self, *arguments: Any) -> Law:
        """Return the distribution that the sampler's graphs must have for one input.

        Parameters
        ----------
        *arguments : object
            The input, as it is passed to `matrix`.

        Returns
        -------
        object
            The judge's own description of the distribution. Its `shape` is that of the matrix.
            Unless the input is huge, its `P` holds the probability of each cell.

        Raises
        ------
        ValueError
            If `matrix` returns something other than a model or a matrix of probabilities, or
            something too large to test.
        """
        return as_law(self.matrix(*arguments))

    @classmethod
    def of(
        cls,
        matrix: Callable[..., Any],
        inputs: Inputs,
        valid: Callable[..., bool] = lambda *_: False,
    ) -> "Domain":
        """Make a domain from one generator of inputs, giving each input to the tests that suit it.

        Parameters
        ----------
        matrix : callable
            `matrix(*arguments)` returns the probability of each cell for one input, as a matrix or
            a model. Above 100,000 cells it must return an `ErdosRenyi`, `BlockModel` or `Kronecker`
            model, and the input counts as huge.
        inputs : callable
            `inputs(rng)` returns tuples of arguments, smallest first. It must include one input
            whose probabilities are all 0 or 1, and one with 4 to 64 cells whose probabilities are
            far from 0 and 1. It should use `rng`, so that grading tries inputs that the handout
            does not hold.
        valid : callable, optional
            `valid(*arguments)` says whether the exercise's statement allows an input. Without it,
            the judge does not look for a simpler version of a failing input.

        Returns
        -------
        Domain
            The domain. It uses at most 40 inputs as `corners`, 3 as `small` (with 1,200 graphs
            each), 40 as `varied` (80 graphs), 1 as `rare` (2,000 graphs), 2 as `middle` (100
            graphs) and 2 as `huge` (1 graph).
        """

        def of_kinds(*kinds: str, most: int = 40) -> Inputs:
            def suitable(rng: np.random.Generator) -> list[Any]:
                found = (one for one in inputs(rng) if _kind(as_law(matrix(*one))) in kinds)
                return list(islice(found, most))

            return suitable

        return cls(
            matrix,
            valid,
            corners=of_kinds("certain"),
            small=Series(of_kinds("small", most=3), runs=1200),
            varied=Series(of_kinds("small", "rare", "other"), runs=80),
            rare=Series(of_kinds("rare", most=1), runs=2000),
            middle=Series(of_kinds("middle", most=2), runs=100),
            huge=(Series(of_kinds("huge", most=2)),),
        )


def _kind(law: Law) -> str:
    """Classify a distribution, so that `Domain.of` can choose the tests that suit it."""
    if not isinstance(law, SmallLaw):
        return "huge"
    if law.likeliest() == 1:
        return "certain"
    if law.P.size <= 64 and law.likeliest() < 0.2:
        return "small"
    if law.P.sum() < 2:
        return "rare"
    return "other" if law.P.size <= 400 else "middle"


def as_law(given: Any) -> Law:
    """Convert a matrix of probabilities, or a model, to a distribution that the judge can test.

    A large Kronecker, Erdős–Rényi or block model is converted without building its matrix. A value
    that is already such a distribution is returned unchanged.
    """
    if isinstance(given, Model) and given.num_nodes**2 > MOST_CELLS:
        if isinstance(given, Kronecker):
            return HugeKronecker(given.K, given.k)
        if isinstance(given, ErdosRenyi):
            given = BlockModel([given.n], [[given.p]])
        if isinstance(given, BlockModel):
            return HugeBlocks(Groups(given.sizes), Groups(given.sizes), given.Q)
    return given if isinstance(given, Law) else coin_law(given)


def coin_law(given: Any) -> CoinLaw:
    """Convert a model, or a dense or sparse matrix of probabilities, to a `CoinLaw`.

    Raises ValueError if it has more than MOST_CELLS cells, if its cells are not independent, or if
    it does not hold probabilities.
    """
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

"""Simple checks of a sample of graphs, which take nothing from the budget for false failures."""

from itertools import pairwise

import numpy as np

from grasshop.judge.dependence import KEPT_DRAWS
from grasshop.judge.distributions import SmallLaw, expected_edges
from grasshop.judge.rates import rates_picture
from grasshop.judge.samples import Sample
from grasshop.judge.symptoms import with_symptom
from grasshop.running.failures import Failure, Forfeit
from grasshop.running.graphs import Graphs

NOT_RANDOM = "Every call returns the same graph."
CERTAIN = "It is wrong when every probability is 0 or 1, so that only one graph is possible."
BY_HAND = "Follow that call by hand, step by step, and see where it decides about that cell."


def require_the_only_graph(sample: Sample) -> None:
    """For a sample whose probabilities are all 0 or 1, raise a Failure if any graph is wrong."""
    assert isinstance(sample.law, SmallLaw)
    certain = {(i, j) for i, j in np.argwhere(sample.law.P > 0.5).tolist()}
    for edges in sample.edges:
        if edges == certain:
            continue
        if missing := certain - edges:
            detail = f"left out `{min(missing)}`, whose probability is 1"
        else:
            detail = f"returned `{min(edges - certain)}`, whose probability is 0"
        off = np.zeros(sample.law.shape, dtype=bool)
        off[tuple(np.transpose([*edges ^ certain]))] = True
        picture = rates_picture(Sample(Graphs.of([edges]), sample.law, sample.call), off)
        raise Failure(CERTAIN, f"{sample.call} {detail}.", picture=picture, next_step=BY_HAND)


def require_about_enough_edges(sample: Sample) -> None:
    """Raise a Failure unless the mean edge count is 0.7 to 1.4 times the expected count.

    Does nothing if at most 300 edges are expected, as the count then varies too much.
    """
    expected, mean = expected_edges(sample.law), sample.counts.mean()
    if expected > 300 and not 0.7 < mean / expected < 1.4:
        cause = f"It gives too {'few' if mean < expected else 'many'} edges."
        detail = f"a graph had {mean:,.0f} edges, where {expected:,.0f} are expected."
        raise with_symptom(Failure(cause, f"{sample.opening}, {detail}"), sample)


def require_randomness(samples: list[Sample]) -> None:
    """Raise a Forfeit if, in every one of the samples, all of the graphs are the same.

    This takes nothing from the budget. A small input is run at least 40 times and has no graph with
    a probability above 0.4, so a right answer fails with a probability below 1e-15.
    """
    if all(one == other for sample in samples for one, other in pairwise(sample.edges)):
        opening, count = samples[0].opening, samples[0].counts[0]
        if not count:
            raise Forfeit("It never returns an edge.", f"{opening}, every graph was empty.")
        raise Forfeit(
            NOT_RANDOM,
            f"{opening}, all gave the same {count} edges. Each call must draw new random numbers.",
            next_step=KEPT_DRAWS,
        )

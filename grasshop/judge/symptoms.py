"""Describe what is wrong with a sampler's graphs, once a test has shown that something is.

`known_mistakes` compares the rates with those that a common mistake gives. This module needs no
such guess: it looks for a plain feature of the graphs, or for the place where the rates are wrong.
"""

from collections.abc import Callable, Sequence

import numpy as np

from grasshop.judge.distributions import Booleans, SmallLaw, expected_edges
from grasshop.judge.known_mistakes import FITS, chi_square
from grasshop.judge.samples import Sample
from grasshop.running.failures import Failure, KnownMistake
from lesson_lib.validation.inputs import Floats

NO_CUT_OFF = "Follow your code for a very small probability. Does it still draw the right gaps?"
NO_FIXED_BATCH = "Look for a fixed number of gaps or steps, or a loop that ends too soon."
MANY = 100  # edges in one graph
SURELY_SOME = 30  # where this many edges are expected, there is at least one


def with_symptom(failure: Failure, sample: Sample) -> Failure:
    """Return a failure that names a plain feature of the sample's graphs, or else `failure`."""
    law, (rows, _) = sample.law, sample.cells
    expected = expected_edges(law)
    detail, next_step = failure.detail, ""
    is_sparse = expected < 1e-3 * law.shape[0] * law.shape[1]
    if is_sparse and not len(rows) and expected * sample.runs > SURELY_SOME / 2:
        cause = "It returns no edges, although some are expected."
        next_step = NO_CUT_OFF
    elif expected < 0.3 * law.shape[0] and _has_one_edge_in_each_row(sample):
        cause = "It gives far too many edges: nearly every row has one."
        next_step = "Follow a gap that is several rows long. It must skip all of those rows."
    elif isinstance(law, SmallLaw) and expected > MANY and (first := _first_empty_row(sample, law)):
        cause = "It stops before the end of the matrix."
        detail += f" From row {first} on, there were no edges."
        next_step = NO_FIXED_BATCH
    else:
        if sample.runs == 1 and 20 * MANY < len(rows) < 0.95 * expected:
            failure.next_step = NO_FIXED_BATCH
        return failure
    return KnownMistake(cause, detail, picture=failure.picture, next_step=next_step)


def _has_one_edge_in_each_row(sample: Sample) -> bool:
    """Return whether most rows of the graphs have an edge, and few have a second one."""
    pairs = [*zip(sample.run_of_edge.tolist(), sample.cells[0].tolist(), strict=True)]
    rows = sample.law.shape[0]
    return rows > 4 and len(set(pairs)) > 0.75 * max(rows * sample.runs, len(pairs))


def _first_empty_row(sample: Sample, law: SmallLaw) -> int:
    """Return the row from which on all edges are missing, or 0 if that is not what happened."""
    first = int(sample.cells[0].max(initial=-1)) + 1
    lost = law.P[first:].sum() * sample.runs
    is_short = len(sample.cells[0]) < law.P.sum() * sample.runs - lost / 2  # they have not moved
    return first if lost > SURELY_SOME and is_short else 0


def _after_a_zero(P: Floats) -> Booleans:
    return np.asarray(np.append(False, P.ravel()[:-1] == 0).reshape(P.shape) & (P > 0))


def _at(where: Callable[[Floats, Floats], Booleans]) -> Callable[[Floats], Booleans]:
    return lambda P: where(*np.indices(P.shape))


PLACES: dict[str, Callable[[Floats], Booleans]] = {
    "in the first row": _at(lambda rows, _: rows == 0),
    "in the last row": _at(lambda rows, _: rows == rows.max()),
    "in the first column": _at(lambda _, cols: cols == 0),
    "in the last column": _at(lambda _, cols: cols == cols.max()),
    "in the last row and the last column": _at(lambda i, j: (i == i.max()) | (j == j.max())),
    "on the diagonal": _at(np.equal),
    "above the diagonal": _at(np.less),
    "below the diagonal": _at(np.greater),
    "off the diagonal": _at(np.not_equal),
    "in the rows after the first": _at(lambda rows, _: rows > 0),
    "in the columns after the first": _at(lambda _, cols: cols > 0),
    "in the cells that come just after a cell with probability 0": _after_a_zero,
    "in the cells whose probability is 0": lambda P: P == 0,
    "in the cells whose probability is above 1/2": lambda P: P > 0.5,
    "in the cells whose probability is below 1/2": lambda P: P < 0.5,
}


def where_rates_are_wrong(samples: Sequence[Sample]) -> str:
    """Return a sentence that names the smallest of PLACES outside which the rates fit, or ""."""
    matrices = [sample.law.P for sample in samples if isinstance(sample.law, SmallLaw)]
    due = np.concatenate([P.ravel() for P in matrices])
    seen = np.concatenate([sample.graphs.mean(axis=0) for sample in samples])
    runs = samples[0].runs
    masks = {
        words: np.concatenate([place(P).ravel() for P in matrices]) & (due + seen > 0)
        for words, place in PLACES.items()
    }
    for words, inside in sorted(masks.items(), key=lambda item: item[1].sum()):
        outside = ~inside & (due > 0) & (due < 1)
        size = outside.sum()
        if (
            size >= 3
            and chi_square(due[~inside], seen[~inside], runs) < size + FITS * (2 * size) ** 0.5
        ):
            scores = (seen - due) * runs**0.5 / np.sqrt(due * (1 - due) + 0.1 / runs)
            signs = {np.sign(score) for score in scores[inside] if abs(score) > FITS}
            if signs:
                how = "wrong" if len(signs) > 1 else "too high" if 1 in signs else "too low"
                return f"Some rates are {how} {words}. We saw no error in the other cells."
    return ""

"""The judge for problem 4, "Rectangles, and two blocks"."""

from itertools import product

from numpy.random import Generator

from grasshop.exercises.random_inputs import between, pick, shuffled
from grasshop.exercises.shared_domains import (
    TINY,
    probabilities,
    rectangle_law,
    sbm_law,
)
from grasshop.judge.domains import Domain, Series
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments


def thin_rectangles(rng: Generator) -> list[Arguments]:
    long = pick(rng, 10**11, 2 * 10**11)
    return [(3, long, 2e-9), (long, 2, 3e-9)]


def unequal_groups(rng: Generator) -> list[Arguments]:
    many = pick(rng, 10**7, 2 * 10**7)
    return [(many, 2, 2e-12, 1e-5), (2, many, 2e-12, 1e-5)]


def vast_rectangle(rng: Generator) -> list[Arguments]:
    return [(3 * 10**8, pick(rng, 8 * 10**8, 9 * 10**8), TINY)]


RECTANGLES = Domain(
    matrix=rectangle_law,
    valid=lambda rows, cols, p: rows * cols > 0,
    corners=lambda rng: [
        *[(rows, cols, p) for rows, cols in product(range(3), repeat=2) for p in (1.0, 0.0)],
        *[
            (0, 2, 0.5),
            (2, 0, 0.5),
            (pick(rng, 2, 4), pick(rng, 5, 7), 1),
            (pick(rng, 5, 7), 3, 1.0),
        ],
    ],
    small=Series(
        lambda rng: [(4, pick(rng, 7, 9), between(rng, 0.3, 0.4)), (3, 2, between(rng, 0.7, 0.8))],
        runs=1500,
    ),
    varied=Series(
        lambda rng: [(*shape, p) for shape in [(1, 5), (6, 3)] for p in probabilities(rng)], runs=80
    ),
    rare=Series(lambda rng: [(5, pick(rng, 18, 22), between(rng, 0.004, 0.007))], runs=2000),
    middle=Series(lambda rng: [(pick(rng, 180, 220), 50, 0.03)], runs=100),
    huge=(Series(thin_rectangles),),
    crowded=Series(lambda rng: [(90, pick(rng, 265, 280), 0.9)]),
    vast=Series(vast_rectangle),
)


def vast_groups(rng: Generator) -> list[Arguments]:
    return [(10**8, pick(rng, 4 * 10**8, 5 * 10**8), TINY, 2 * TINY)]


TWO_BLOCKS = Domain(
    matrix=lambda n1, n2, p, q: sbm_law([n1, n2], [[p, q], [q, p]]),
    valid=lambda n1, n2, p, q: n1 + n2 > 0,
    corners=lambda rng: [
        *product(range(3), range(3), (1.0, 0.0), (1.0, 0.0)),
        *[(pick(rng, 3, 5), 2, 0, 1), (2, pick(rng, 3, 5), 1.0, 1.0)],
    ],
    small=Series(
        lambda rng: [
            (2, pick(rng, 3, 4), between(rng, 0.6, 0.75), between(rng, 0.2, 0.3)),
            (2, 2, between(rng, 0.3, 0.4), between(rng, 0.6, 0.7)),
        ],
        runs=1200,
    ),
    varied=Series(
        lambda rng: [
            *[
                (0, 3, 0.5, 0.5),
                (3, 0, 0.5, 0.5),
                (3, 3, 0.3, 0.3),
                (3, 2, 0.0, 0.5),
                (2, 3, 0.5, 1.0),
            ],
            *[
                (pick(rng, 1, 5), pick(rng, 1, 3), p, q)
                for p, q in zip(probabilities(rng), shuffled(rng, probabilities(rng)), strict=True)
            ],
        ],
        runs=60,
    ),
    rare=Series(lambda rng: [(6, 4, between(rng, 0.005, 0.01), 0.004)], runs=1500),
    middle=Series(lambda rng: [(pick(rng, 50, 60), 20, 0.08, 0.02)], runs=40),
    huge=(Series(unequal_groups),),
    crowded=Series(lambda rng: [(pick(rng, 155, 160), 2, 0.9, 0.4)]),
    vast=Series(vast_groups),
)

EXERCISE = Exercise(
    "p04",
    "Rectangles, and two blocks",
    ["grass_hop_rect(rows, cols, p, rng)", "sbm2(n1, n2, p, q, rng)"],
    [
        *Sampler("grass_hop_rect", RECTANGLES).parts(1, 1, 1, 2, prefix="grass_hop_rect: "),
        *Sampler("sbm2", TWO_BLOCKS).parts(1, 1, 1, 2, prefix="sbm2: "),
    ],
    allowed=["geometric"],
)

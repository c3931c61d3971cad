"""Rectangles, and two blocks."""

import numpy as np
from numpy.random import Generator

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import THIN, Large, between, pick
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

rectangle = Sampler(
    "grass_hop_rect",
    law=lambda rows, cols, p: cases.by_rows(np.full((rows, cols), p)),
    corners=lambda rng: [
        *[(1, 1, 1.0), (1, 1, 0.0), (0, 2, 0.5), (2, 0, 0.5), (1, 2, 1.0), (2, 1, 1.0)],
        (pick(rng, 2, 4), pick(rng, 5, 7), 1.0),
    ],
    typical=lambda rng: [
        (4, pick(rng, 9, 11), between(rng, 0.3, 0.4)),
        (3, 2, between(rng, 0.7, 0.8)),
    ],
)

two_blocks = Sampler(
    "sbm2",
    law=lambda n1, n2, p, q: cases.sbm_law([n1, n2], [[p, q], [q, p]]),
    corners=lambda rng: [
        *[(1, 0, 1.0, 1.0), (0, 1, 1.0, 0.0), (1, 1, 0.0, 1.0), (1, 2, 1.0, 0.0)],
        (pick(rng, 3, 5), 2, 0.0, 1.0),
    ],
    typical=lambda rng: [
        (3, pick(rng, 4, 5), between(rng, 0.6, 0.75), between(rng, 0.2, 0.3)),
        (2, 2, between(rng, 0.3, 0.4), between(rng, 0.6, 0.7)),
    ],
)


def thin_rectangle(rng: Generator) -> Large:
    cols = pick(rng, 10**11, 2 * 10**11)
    return (3, cols, 5e-9), (3, cols), 3 * cols * 5e-9


def unequal_groups(rng: Generator) -> Large:
    n1, n2, p, q = pick(rng, 10**7, 2 * 10**7), 2, 2e-12, 2e-5
    return (n1, n2, p, q), (n1 + n2, n1 + n2), (n1**2 + n2**2) * p + 2 * n1 * n2 * q


EXERCISE = Exercise(
    "p04",
    "Rectangles, and two blocks",
    ["grass_hop_rect(rows, cols, p, rng)", "sbm2(n1, n2, p, q, rng)"],
    [
        *rectangle.parts(1, 1, 1, "grass_hop_rect: "),
        rectangle.large(2, thin_rectangle, THIN, "grass_hop_rect: a long thin rectangle"),
        *two_blocks.parts(1, 1, 1, "sbm2: "),
        two_blocks.large(2, unequal_groups, THIN, "sbm2: very unequal groups"),
    ],
    allowed=["geometric"],
)

"""The Kronecker sampler."""

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import between, scattered
from lesson_lib.grading.judging.laws import CoinLaw
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.validation.inputs import Floats

COMBINATORICS = [
    "regions", "next_region", "count_regions", "num_multiset_permutations", "unrank", "rank",
    "morton_encode", "morton_decode", "map_mult_to_kron", "backward_map",
]  # fmt: skip


def kron_law(K: Floats, k: int) -> CoinLaw:
    model = ll.Kronecker(K, k)
    regions = np.zeros((model.num_nodes,) * 2, dtype=np.int64)
    for label, block in enumerate(model.blocks()):
        for rank in range(block.size):
            regions[block.cell(rank)] = label
    return CoinLaw(model.matrix(), regions)


def large_kron(rng: Generator) -> cases.Large:
    K = np.array([[between(rng, 0.45, 0.5), 0.35], [0.3, 0.25]])
    return (K, 20), (2**20, 2**20), float(K.sum() ** 20)


kron_hopper = Sampler(
    "grass_hop_kron",
    law=kron_law,
    corners=lambda rng: [
        *[(np.ones((1, 1)), 2), (np.zeros((2, 2)), 1), (np.array([[0.0, 1.0], [0.0, 0.0]]), 1)],
        *[(np.array([[1.0, 1.0], [0.0, 1.0]]), 3), (rng.integers(2, size=(3, 3)).astype(float), 2)],
    ],
    typical=lambda rng: [(scattered(rng, 2, 0.45, 0.95), 3), (scattered(rng, 3, 0.3, 0.9), 1)],
)

EXERCISE = Exercise(
    "w7",
    "The Kronecker sampler",
    ["grass_hop_kron(K, k, rng)"],
    [*kron_hopper.parts(2, 2, 2), kron_hopper.large(4, large_kron)],
    allowed=["geometric", *COMBINATORICS],
)

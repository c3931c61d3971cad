"""The eight warm-ups: the algorithms of the lessons."""

from itertools import product

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import below, between, pick, scattered, word
from lesson_lib.grading.judging.laws import CoinLaw
from lesson_lib.grading.judging.samplers import Arguments, Sampler
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values
from lesson_lib.validation.inputs import Floats

COMBINATORICS = [
    "regions", "next_region", "count_regions", "num_multiset_permutations", "unrank", "rank",
    "morton_encode", "morton_decode", "map_mult_to_kron", "backward_map",
]  # fmt: skip
SWAPPED = "Row and column are swapped."

flipper = Sampler(
    "coin_flip",
    law=cases.by_rows,
    corners=lambda rng: [
        *[(np.ones((1, 1)),), (np.zeros((1, 1)),), (np.zeros((0, 0)),)],
        *[(np.array([[0.0, 1.0], [0.0, 0.0]]),), (rng.integers(2, size=(4, 4)).astype(float),)],
    ],
    typical=lambda rng: [(scattered(rng, pick(rng, 5, 6)),), (scattered(rng, 2),)],
)
dropper, hopper = cases.erdos_renyi("ball_drop_er"), cases.erdos_renyi("grass_hop_er")


def small_regions(_rng: Generator) -> list[Arguments]:
    sizes = sorted(product([1, 2, 3, 4], [2, 3, 4, 1]), key=lambda size: size[0])
    return [(region, m) for k, m in sizes for region in ll.regions(m, k)]


def long_regions(rng: Generator) -> list[Arguments]:
    sizes = [(pick(rng, 5, 25), k) for k in range(10, 40)]
    return [((*sorted(word(rng, m, k)), *[m - 1] * pick(rng, 0, 4)), m) for m, k in sizes]


def odometer(region: tuple[int, ...], m: int) -> tuple[int, ...] | None:
    head = list(region)
    while head and head[-1] == m - 1:
        head.pop()
    return (*head[:-1], head[-1] + 1, *[0] * (len(region) - len(head))) if head else None


def small_ranks(rng: Generator) -> list[Arguments]:
    multisets = [(0,), (0, 1), (1, 1), (0, 0, 1), (0, 2, 5), (0, 1, 2, 2), sorted(word(rng, 4, 5))]
    return [(tuple(s), r) for s in multisets for r in range(ll.num_multiset_permutations(s))]


def large_ranks(rng: Generator) -> list[Arguments]:
    multisets = [tuple(sorted(word(rng, 4, length))) for length in (20, 30, 45, 60)]
    return [(seq, below(rng, ll.num_multiset_permutations(seq))) for seq in multisets]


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

EXERCISES = [
    Exercise("w1", "Coin-flipping", ["coin_flip(P, rng)"], flipper.parts(2, 4, 4)),
    Exercise(
        "w2",
        "Ball-dropping",
        ["ball_drop_er(n, p, rng)"],
        [*dropper.parts(2, 3, 3), dropper.large(2, cases.large_er)],
    ),
    Exercise(
        "w3",
        "Grass-hopping",
        ["grass_hop_er(n, p, rng)"],
        [*hopper.parts(2, 2, 2), hopper.large(4, cases.large_er)],
        allowed=["geometric"],
    ),
    Exercise(
        "w4",
        "The next region",
        ["next_region(region, m)"],
        [
            values(
                "short regions",
                6,
                "next_region",
                ll.next_region,
                small_regions,
                {"Later places must copy the new symbol, not restart at 0.": odometer},
            ),
            values("long regions", 4, "next_region", ll.next_region, long_regions, large=True),
        ],
    ),
    Exercise(
        "w5",
        "Unranking",
        ["unrank(seq, rank)"],
        [
            values(
                "short words",
                5,
                "unrank",
                ll.unrank,
                small_ranks,
                {"Ranks count from 0, not from 1.": lambda seq, r: ll.unrank(seq, max(0, r - 1))},
            ),
            values(
                "long words",
                5,
                "unrank",
                ll.unrank,
                large_ranks,
                otherwise="It is wrong on a long word. If short ones work, a `/` has lost digits.",
                large=True,
            ),
        ],
        allowed=["num_multiset_permutations"],
    ),
    Exercise(
        "w6",
        "Morton decoding",
        ["morton_decode(code, base)"],
        [
            values(
                "base 2",
                5,
                "morton_decode",
                ll.morton_decode,
                lambda rng: [(code, 2) for code in [*range(64), *sorted(word(rng, 2**30, 20))]],
                {SWAPPED: lambda code, base: ll.morton_decode(code, base)[::-1]},
            ),
            values(
                "any base, any size",
                5,
                "morton_decode",
                ll.morton_decode,
                lambda rng: [
                    *[(code, 3) for code in range(81)],
                    *[(below(rng, 10**digits), pick(rng, 2, 12)) for digits in range(3, 50)],
                ],
                {
                    SWAPPED: lambda code, base: ll.morton_decode(code, base)[::-1],
                    "It always uses base 2.": lambda code, _: ll.morton_decode(code),
                },
            ),
        ],
    ),
    Exercise(
        "w7",
        "The Kronecker sampler",
        ["grass_hop_kron(K, k, rng)"],
        [*kron_hopper.parts(2, 2, 2), kron_hopper.large(4, large_kron)],
        allowed=["geometric", *COMBINATORICS],
    ),
    Exercise(
        "w8",
        "Expected Kronecker edges",
        ["expected_kron_edges(K, k)"],
        [
            values(
                "small powers",
                5,
                "expected_kron_edges",
                lambda K, k: float(ll.Kronecker(K, k).matrix().sum()),
                lambda rng: [(scattered(rng, n), k) for n in (2, 3) for k in (1, 2, 3)],
                {
                    "Each level multiplies the sum; it does not add to it.": lambda K, k: float(
                        K.sum() * k
                    ),
                    "That is only the cells whose letters are all alike.": lambda K, k: float(
                        (K**k).sum()
                    ),
                },
            ),
            values(
                "large powers",
                5,
                "expected_kron_edges",
                lambda K, k: ll.Kronecker(K, k).expected_edges,
                lambda rng: [(scattered(rng, n), pick(rng, 30, 60)) for n in (2, 5)],
                large=True,
            ),
        ],
    ),
]

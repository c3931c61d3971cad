"""Expected Kronecker edges."""

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import pick, scattered
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values

EXERCISE = Exercise(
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
)

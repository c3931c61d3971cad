"""Morton decoding."""

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import below, pick, word
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import values

SWAPPED = "Row and column are swapped."

EXERCISE = Exercise(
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
)

"""The judge for warm-up 6, "Morton decoding"."""

from collections.abc import Iterator

from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import (
    pick,
)
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import CellValue
from grasshop.running.calls import Arguments


def binary_codes(rng: Generator) -> list[Arguments]:
    return [
        (code, 2) for code in [*range(64), *(pick(rng, 2**n, 2 ** (n + 1)) for n in range(6, 30))]
    ]


def any_codes(rng: Generator) -> Iterator[Arguments]:
    """Yield inputs `(code, base)` in many bases, with codes of up to about 50 digits.

    They include powers of the base and the numbers just below them. An answer that counts digits
    with a logarithm goes wrong there.
    """
    yield from ((code, 3) for code in range(81))
    yield from (
        (base**n + step, base) for n in range(1, 51) for base in (2, 3, 5, 10) for step in (0, -1)
    )
    yield from (
        (pick(rng, 0, 10**digits), pick(rng, 2, 16)) for digits in range(2, 51) for _ in range(3)
    )


DECODE = CellValue(
    "morton_decode",
    ll.morton_decode,
    valid=lambda code, base: base >= 2,
    suspects={
        "Row and column are swapped.": lambda code, base: ll.morton_decode(code, base)[::-1],
        "It always uses base 2.": lambda code, _: ll.morton_decode(code),
    },
)

EXERCISE = Exercise(
    "w6",
    "Morton decoding",
    ["morton_decode(code, base)"],
    [DECODE.part("base 2", 5, binary_codes), DECODE.part("any base, any size", 5, any_codes)],
)

"""In the child: seed every source of randomness that an answer may use, and meter them."""

import random
from collections.abc import Callable
from copy import deepcopy
from typing import Any

import numpy as np

RNG = np.random.default_rng()
_default_rng = np.random.default_rng


def default_rng(seed: Any = None) -> np.random.Generator:
    """Stands in for numpy's, so that an answer with an unseeded generator is repeatable too."""
    return RNG if seed is None else _default_rng(seed)


def source(kind: type) -> Any:
    """The judge's generator of this class. It replaces any that a notebook keeps in a global."""
    return {
        np.random.Generator: RNG,
        np.random.RandomState: vars(np.random.mtrand)["_rand"],
        random.Random: vars(random)["_inst"],
    }[kind]


def seed_all(seed: int) -> None:
    vars(np.random)["default_rng"] = default_rng
    RNG.bit_generator.state = np.random.PCG64(seed).state
    random.seed(seed)
    np.random.seed(divmod(seed, 2**32))


def meter(most: int) -> Callable[[], int]:
    """A function that says how many 64-bit words have been drawn since, or `most` if more.

    It looks for each source's next words in a copy of its stream, so nothing is patched.
    """
    python_copy = deepcopy(source(random.Random))
    modern, legacy = RNG.bit_generator, vars(np.random)["get_bit_generator"]()
    copies = deepcopy([modern, legacy])

    def drawn() -> int:
        streams = [  # what comes next, the copy's stream, and its bytes for a word
            (random.randbytes(16), python_copy.randbytes(8 * most + 16), 8),
            (modern.random_raw(2).tobytes(), copies[0].random_raw(most + 2).tobytes(), 8),
            (legacy.random_raw(4).tobytes(), copies[1].random_raw(2 * most + 4).tobytes(), 16),
        ]
        places = [stream.find(upcoming) // width for upcoming, stream, width in streams]
        return most if min(places) < 0 else min(most, sum(places))

    return drawn

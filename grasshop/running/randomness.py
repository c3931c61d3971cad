"""Seed every random generator that an answer may use, and count how much it draws from them."""

import random
from collections.abc import Callable
from copy import deepcopy
from typing import Any

import numpy as np

RNG = np.random.default_rng()
_default_rng = np.random.default_rng


def default_rng(seed: Any = None) -> np.random.Generator:
    """Replace numpy's `default_rng`, so that a generator made with no seed is repeatable too."""
    return RNG if seed is None else _default_rng(seed)


def source(kind: type) -> Any:
    """Return our seeded generator of this class, to replace one that a notebook has in a global."""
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
    """Return a function that counts the random 64-bit words drawn from now on, up to `most`.

    We copy each generator now. Later we draw a few words from the real one, and their place in the
    copy's stream tells us how far it has moved. So no generator needs to be patched.
    """
    python_copy = deepcopy(source(random.Random))
    modern, legacy = RNG.bit_generator, vars(np.random)["get_bit_generator"]()
    copies = deepcopy([modern, legacy])

    def drawn() -> int:
        streams = [  # each is (the next bytes, the copy's stream, the bytes for one word)
            (random.randbytes(16), python_copy.randbytes(8 * most + 16), 8),
            (modern.random_raw(2).tobytes(), copies[0].random_raw(most + 2).tobytes(), 8),
            (legacy.random_raw(4).tobytes(), copies[1].random_raw(2 * most + 4).tobytes(), 16),
        ]
        places = [stream.find(upcoming) // width for upcoming, stream, width in streams]
        return most if min(places) < 0 else min(most, sum(places))

    return drawn

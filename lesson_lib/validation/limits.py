"""The sizes past which a request is refused, before any work is done."""

from lesson_lib.validation.checks import brief

MAX_EDGES = 5_000_000  # expected edges of a readable sampler: each is a Python tuple
MAX_BLOCKS = 2_000_000  # blocks or regions that a readable sampler visits, one by one
MAX_ENTRIES = 2**24  # entries of a dense matrix or table: 4096 by 4096, 128 MB
MAX_PERMUTATION = 2**20  # entries of a permutation that is written out
MAX_RANK_DIGITS = 20_000  # decimal digits in the rank of a graph
MAX_NODES = 10**150  # so that the number of cells still fits in a float
MAX_FAST_NODES = 2**31  # of Model.sample, so that a cell's position fits in 62 bits
MAX_BOXES = 4096  # of a multifractal model: every pair of them is a block
MAX_LEVELS = 100  # factors of a Kronecker power


def check_size(what: str, amount: float, limit: int) -> None:
    """Refuse a request for more than `limit` of something."""
    if amount > limit:
        shown = f"{amount:,.0f}" if amount < 1e15 else brief(amount)
        raise ValueError(f"{what} would be {shown}; the limit is {limit:,}")


def check_power(what: str, base: int, exponent: int, limit: int) -> None:
    """Refuse base**exponent > limit, without computing an enormous power."""
    if base ** min(exponent, limit.bit_length()) > limit:
        raise ValueError(
            f"{what} would be {brief(base)}**{brief(exponent)}; the limit is {limit:,}"
        )

"""Size limits, so that a request that is too large fails at once with a clear message."""

from lesson_lib.validation.checks import brief

MAX_EDGES = 5_000_000  # expected edges for a function in samplers/, which makes a tuple for each
MAX_BLOCKS = 2_000_000  # blocks that a function in samplers/ visits, one at a time
MAX_ENTRIES = 2**24  # entries of a dense matrix or table: 4096 by 4096, 128 MB
MAX_PERMUTATION = 2**20  # entries of a permutation that is returned as a tuple
MAX_RANK_DIGITS = 20_000  # decimal digits in the rank of a graph
MAX_NODES = 10**150  # nodes of any graph, so that the number of cells fits in a float
MAX_FAST_NODES = 2**31  # nodes for Model.sample, so that a cell's position fits in 62 bits
MAX_BOXES = 4096  # boxes of a multifractal model, which has a block for each pair of boxes
MAX_LEVELS = 100  # factors of a Kronecker power


def check_size(what: str, amount: float, limit: int) -> None:
    """Raise ValueError if `amount` exceeds `limit`. `what` names the amount in the message."""
    if amount > limit:
        shown = f"{amount:,.0f}" if amount < 1e15 else brief(amount)
        raise ValueError(f"{what} would be {shown}; the limit is {limit:,}")


def check_power(what: str, base: int, exponent: int, limit: int) -> None:
    """Raise ValueError if `base**exponent` exceeds `limit`, without computing a huge power."""
    if base ** min(exponent, limit.bit_length()) > limit:
        raise ValueError(
            f"{what} would be {brief(base)}**{brief(exponent)}; the limit is {limit:,}"
        )

"""Checks of the arguments of models and samplers.

Each check raises TypeError or ValueError if the argument is bad. Arrays are returned as read-only
copies, so that the caller cannot change a model after it has been checked.
"""

import math
from collections.abc import Sequence
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lesson_lib.validation.checks import brief, truth, whole, wholes
from lesson_lib.validation.limits import MAX_ENTRIES, MAX_LEVELS, MAX_NODES, check_size

Floats: TypeAlias = NDArray[np.float64]
Seed: TypeAlias = (
    int | Sequence[int] | np.random.SeedSequence | np.random.BitGenerator | np.random.Generator
) | None

ROUNDING = 1e-12  # the relative rounding error that is tolerated in a sum or product of floats


def generator(rng: Seed) -> np.random.Generator:
    """Return a numpy Generator for the seed `rng`, or `rng` itself if it is already one."""
    if isinstance(rng, np.random.Generator):
        return rng
    try:
        return np.random.default_rng(rng)
    except (TypeError, ValueError) as error:
        allowed = "None, a whole number of at least 0 or a numpy Generator"
        raise type(error)(f"rng must be {allowed}, not {brief(rng)}") from None


def as_indices(values: ArrayLike) -> NDArray[np.intp]:
    """Return integers in the type that numpy's `bincount`, `repeat` and `reduceat` insist on.

    That type has only 32 bits in a browser, and so do numpy's default integers there. So our code
    asks for `np.int64` wherever a number can be large, and uses this where it is an index or count.
    """
    return np.asarray(values, dtype=np.intp)


def node_count(name: str, value: Any) -> int:
    """Check that `value` is an integer from 0 to `MAX_NODES`, and return it as an int."""
    return whole(name, value, most=MAX_NODES)


def numbers(name: str, values: Any, dimensions: int, most: float, allowed: str) -> Floats:
    """Check that `values` holds numbers from 0 to `most`, and return a read-only float array.

    `dimensions` is 1 for a list and 2 for a matrix. The error message calls the argument `name`,
    and describes a valid entry as `allowed`, such as "a number from 0 to 1".
    """
    shape = "a list of numbers" if dimensions == 1 else "a matrix with rows of equal length"
    try:
        given = np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} must be {shape}, not {brief(values)}") from None
    check_size(f"the entries of {name}", given.size, MAX_ENTRIES)
    if given.dtype.kind not in "biuf" and not all(isinstance(x, Real) for x in given.flat):
        raise TypeError(f"{name} must be {shape}, of real numbers only, not {brief(values)}")
    if given.shape == (0,):
        given = given.reshape((0,) * dimensions)
    if given.ndim != dimensions:
        raise (ValueError if given.ndim else TypeError)(
            f"{name} must be {shape}, not {brief(values)}"
        )
    try:
        array = given.astype(np.float64)
    except OverflowError:
        raise ValueError(f"each entry of {name} must be {allowed}, not {brief(values)}") from None
    outside = ~((array >= 0) & (array <= most))
    if outside.any():
        place = np.argwhere(outside)[0].tolist()
        raise ValueError(f"{name}{place} must be {allowed}, not {brief(given[tuple(place)])}")
    array.flags.writeable = False
    return array


def probability_matrix(name: str, values: ArrayLike) -> Floats:
    """Check that `values` is a square matrix of probabilities, and return it as an array."""
    matrix = numbers(name, values, 2, 1, "a probability from 0 to 1")
    rows, cols = matrix.shape
    if rows != cols:
        raise ValueError(f"{name} must be square, not {rows} by {cols}")
    return matrix


def require_symmetry(name: str, matrix: Floats) -> None:
    """Raise ValueError unless `matrix` is symmetric, apart from rounding errors."""
    if (asymmetric := np.abs(matrix - matrix.T) > 1e-9 * matrix).any():
        i, j = np.argwhere(asymmetric)[0]
        raise ValueError(
            f"for an undirected graph, {name} must be symmetric: "
            f"{name}[{i}, {j}] = {matrix[i, j]}, {name}[{j}, {i}] = {matrix[j, i]}"
        )


def block_model(sizes: Any, Q: ArrayLike) -> tuple[tuple[int, ...], Floats]:
    """Check the group sizes and the probabilities of a block model, and return `(sizes, Q)`."""
    groups, matrix = wholes("sizes", sizes, most=MAX_NODES), probability_matrix("Q", Q)
    node_count("sum(sizes)", sum(groups))
    if len(matrix) != len(groups):
        raise ValueError(
            f"Q must be {len(groups)} by {len(groups)}, a row and a column for each entry of "
            f"sizes={brief(groups)}, not {len(matrix)} by {len(matrix)}"
        )
    return groups, matrix


def chung_lu(degrees: ArrayLike, clip: bool = False) -> Floats:
    """Check the expected degrees of a Chung-Lu model, and return them as an array.

    Unless `clip` is true, degrees that give some edge a probability above 1 raise ValueError.
    """
    weights = numbers("degrees", degrees, 1, float(MAX_NODES), "a number from 0 to 10**150")
    largest, total = weights.max(initial=0), weights.sum()
    if not truth("clip", clip) and largest * largest > total * (1 + ROUNDING):
        node = weights.argmax()
        raise ValueError(
            f"degrees give the pair ({node}, {node}) the probability {largest:g} * {largest:g} / "
            f"{total:g} = {largest * largest / total:.6g}, which is above 1. The largest degree, "
            "squared, may be at most the sum; ChungLu(degrees, clip=True) caps such pairs at 1"
        )
    return weights


def kronecker(K: ArrayLike, k: Any) -> tuple[Floats, int]:
    """Check the initiator matrix and the exponent of a Kronecker power, and return `(K, k)`."""
    initiator = probability_matrix("K", K)
    if not len(initiator):
        raise ValueError(f"K must be at least 1 by 1, not {brief(K)}")
    levels = whole("k", k, most=MAX_LEVELS)
    node_count("len(K)**k", len(initiator) ** levels)
    return initiator, levels


def whole_part(expected: float) -> int:
    """Round down, but allow for rounding errors, so that 899.9999999999 gives 900."""
    return math.floor(expected * (1 + ROUNDING))

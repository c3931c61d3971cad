"""The answers to the tasks that ask for code.

`task` shows this code to students, so it is written as they would write it, without annotations.
"""

# mypy: ignore-errors
# ruff: noqa: ANN001, ANN201

from math import prod

import numpy as np

import lesson_lib as ll


def distance(counts):
    expected = sum(counts) / len(counts)
    return sum(abs(count - expected) for count in counts)


def p_value(observed, scores):
    as_large = sum(score >= observed for score in scores)
    return (as_large + 1) / (len(scores) + 1)


def chung_lu_cell(degrees, i, j):
    return degrees[i] * degrees[j] / sum(degrees)


def expected_balls(cells, m):
    return sum(cells / (cells - taken) for taken in range(m))


def gap(u, p):
    g = 1
    while u <= (1 - p) ** g:
        g += 1
    return g


def block_cell(rows, cols, position):
    i, j = divmod(position, len(cols))
    return rows[i], cols[j]


def count_blocks(degrees):
    return len(set(degrees)) ** 2


def region_of(word):
    return "".join(sorted(word))


def starting_with(seq, symbol):
    return ll.num_multiset_permutations(seq) * seq.count(symbol) // len(seq)


def zoom(row, col, letter, n):
    x, y = divmod(letter, n)
    return n * row + y, n * col + x


def expected_in(region, v):
    return ll.num_multiset_permutations(region) * prod(v[symbol] for symbol in region)


def density(n, m):
    return m / (n * (n - 1) / 2)


def largest_degree(edges, n):
    return max(sum(node in edge for edge in edges) for node in range(n))


def mixed_variance(mean_s, variance_s, mu, sigma2):
    return mean_s * sigma2 + variance_s * mu**2


def kept_share(P, bound):
    return sum(map(sum, P)) / (bound * len(P) ** 2)


def standard_gap(observed, null):
    return (observed - np.mean(null)) / np.std(null)

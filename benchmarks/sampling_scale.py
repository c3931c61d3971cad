"""Nanoseconds per edge as the graph grows; then peak memory, and many small graphs.

Every timing draws 10**8 edges, as 100, 10 or 1 graphs, so that noise touches all sizes alike.
Run from the project's root: python benchmarks/sampling_scale.py
"""

import time
import tracemalloc
from collections import defaultdict
from functools import partial
from itertools import product
from statistics import median
from timeit import timeit

import numpy as np
from sampling_cases import CASES, Maker, blocks

from lesson_lib.models.base import Model

SIZES, ROUNDS = (10**6, 10**7, 10**8), 5


def kept(model: Model, graphs: int) -> int:
    """Every size fills the same amount of fresh memory."""
    samples = [model.sample() for _ in range(graphs)]
    return sum(map(len, samples))


def streamed(model: Model, graphs: int) -> int:
    """No size needs fresh memory."""
    return sum(len(chunk) for _ in range(graphs) for chunk in model.sample_chunks())


def discarded(model: Model, graphs: int) -> int:
    """A smaller graph reuses the memory of the one before, which the largest cannot."""
    return sum(len(model.sample()) for _ in range(graphs))


def across_sizes(make: Maker) -> list[str]:
    models, costs = {size: make(size // 10, size) for size in SIZES}, defaultdict(list)
    for model in models.values():
        next(model.sample_chunks())  # prepares its blocks
    for _, use, size in product(range(ROUNDS), (kept, streamed, discarded), SIZES):
        start = time.perf_counter()
        edges = use(models[size], SIZES[-1] // size)
        costs[use, size].append(1e9 * (time.perf_counter() - start) / edges)
    rows = [[median(costs[use, size]) for size in SIZES] for use in (kept, streamed, discarded)]
    return [f"{a:.0f}, {b:.0f}, {c:.0f} ({c / a:.2f}×)" for a, b, c in rows]


def peak_bytes_per_edge(model: Model) -> float:
    next(model.sample_chunks())
    tracemalloc.start()
    edges = len(model.sample())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / edges


def price_of_memory() -> list[float]:
    """Nanoseconds per edge to fill the largest result, with no sampling at all."""
    costs = []
    for pause in (0, 0, 0, 0, 10, 10):  # a virtual machine may hand idle memory back to its host
        time.sleep(pause)
        costs.append(1e9 * timeit(partial(np.ones, (SIZES[-1], 2), np.int64), number=1) / SIZES[-1])
    return costs


if __name__ == "__main__":
    print("| Case | Kept | Streamed | Discarded | Peak bytes per edge | 10,000 small graphs, s |")
    print("|:--|:--|:--|:--|--:|--:|")
    for name, make in CASES.items():
        tiny = blocks(4, 100, 500) if "blocks" in name else make(100, 500)
        peak, small = peak_bytes_per_edge(make(10**6, 1e7)), timeit(tiny.sample, number=10_000)
        print(f"| {name} |", " | ".join(across_sizes(make)), f"| {peak:.1f} | {small:.1f} |")
    fills = price_of_memory()
    print(f"\nFilling an array of 10⁸ pairs: {min(fills):.1f} to {max(fills):.1f} ns a pair")

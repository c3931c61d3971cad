"""Nanoseconds per edge as the graph grows; then many small graphs.

Every timing draws 10**8 edges, as 100, 10 or 1 graphs, so that noise touches all sizes alike.
Run from the project's root: python benchmarks/sampling_scale.py
"""

import time
from collections import defaultdict
from itertools import product
from statistics import median
from timeit import timeit

from sampling_cases import CASES, Maker, blocks

from lesson_lib.models.base import Model

SIZES, ROUNDS = (10**6, 10**7, 10**8), 3


def kept(model: Model, graphs: int) -> int:
    """Every size fills the same amount of fresh memory."""
    samples = [model.sample() for _ in range(graphs)]
    return sum(map(len, samples))


def streamed(model: Model, graphs: int) -> int:
    """No size needs fresh memory."""
    return sum(len(chunk) for _ in range(graphs) for chunk in model.sample_chunks())


def across_sizes(make: Maker) -> list[str]:
    models, costs = {size: make(size // 10, size) for size in SIZES}, defaultdict(list)
    for model in models.values():
        next(model.sample_chunks())  # prepares its blocks
    for _, use, size in product(range(ROUNDS), (kept, streamed), SIZES):
        start = time.perf_counter()
        edges = use(models[size], SIZES[-1] // size)
        costs[use, size].append(1e9 * (time.perf_counter() - start) / edges)
    rows = [[median(costs[use, size]) for size in SIZES] for use in (kept, streamed)]
    return [f"{a:.0f}, {b:.0f}, {c:.0f} ({c / a:.2f}×)" for a, b, c in rows]


if __name__ == "__main__":
    print("| Case | Kept | Streamed | 10,000 small graphs, s |")
    print("|:--|:--|:--|--:|")
    for name, make in CASES.items():
        tiny = blocks(4, 100, 500) if "groups" in name else make(100, 500)
        small = timeit(tiny.sample, number=10_000)
        print(f"| {name} |", " | ".join(across_sizes(make)), f"| {small:.1f} |")

"""Nanoseconds per edge against the fastest peers, on one thread; then scale and memory.

Run from the project's root, after pip install ".[peers]": python benchmarks/sampling_speed.py
"""

import os

os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "RAYON_NUM_THREADS": "1"}

import sys
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from timeit import timeit
from typing import Any

import igraph
import networkit
import numpy as np
import rustworkx

import lesson_lib as ll

SYMMETRIC, UNEVEN = np.array([[0.99, 0.5], [0.5, 0.2]]), np.array([[0.95, 0.6], [0.4, 0.24]])
Maker = Callable[[int, float], Any]  # from nodes and edges to a model


def blocks(count: int, n: int, edges: float) -> ll.BlockModel:
    """Half of the edges are inside the groups."""
    Q = np.full((count, count), edges / 2 / n**2) + np.eye(count) * edges / 2 * count / n**2
    return ll.BlockModel([n // count] * count, Q)


def uneven_blocks(count: int, n: int, edges: float) -> ll.BlockModel:
    """Sizes vary and no two probabilities are equal, so no blocks can be joined."""
    even, rng = blocks(count, n, edges), np.random.default_rng(0)
    sizes = np.rint(even.sizes * rng.uniform(0.5, 1.5, count)).astype(int)
    return ll.BlockModel(sizes, even.Q * rng.uniform(0.5, 1.5, even.Q.shape))


def power_law(n: int, edges: float) -> ll.ChungLu:
    """Exponent 2.5, all weights distinct and shuffled, with hubs nearly as large as can be."""
    weights = np.random.default_rng(0).permutation((np.arange(n) + 1.4 * n**0.25) ** (-2 / 3))
    return ll.ChungLu(weights * edges / weights.sum(), clip=True)


def kronecker(K: np.ndarray, n: int, edges: float) -> ll.Kronecker:
    k = round(np.log2(n))
    return ll.Kronecker(np.minimum(K * edges ** (1 / k) / K.sum(), 1), k)


CASES: dict[str, Maker] = {
    "G(n, p)": lambda n, edges: ll.ErdosRenyi(n, edges / n**2),
    "10 blocks": partial(blocks, 10),
    "1,000 blocks": partial(blocks, 1000),
    "1,000 uneven blocks": partial(uneven_blocks, 1000),
    "Chung–Lu": power_law,
    "Kronecker, symmetric": partial(kronecker, SYMMETRIC),
    "Kronecker, not": partial(kronecker, UNEVEN),
}


def peers(model: Any) -> dict[str, Callable[[], int]]:
    """Each builds about as many edges, and returns their number. Inputs are converted first."""
    if isinstance(model, ll.ErdosRenyi):
        return {
            "rustworkx": lambda: rustworkx.directed_gnp_random_graph(model.n, model.p).num_edges()
        }
    if isinstance(model, ll.BlockModel):
        Q, sizes = model.Q.tolist(), list(model.sizes)
        return {"igraph": lambda: igraph.Graph.SBM(Q, sizes, True, "loops").ecount()}
    if isinstance(model, ll.ChungLu):
        weights, doubled = model.degrees.tolist(), np.rint(2 * model.degrees).astype(int).tolist()
        return {
            "igraph": lambda: igraph.Graph.Chung_Lu(weights, weights).ecount(),
            "NetworKit": lambda: (
                networkit.generators.ChungLuGenerator(doubled).generate().numberOfEdges()
            ),
        }
    shares = (model.K / model.K.sum()).ravel().tolist()
    rmat = networkit.generators.RmatGenerator(model.k, 10, *shares)
    return {"NetworKit": lambda: rmat.generate().numberOfEdges()}


def fresh(model: Any) -> Any:
    return type(model)(**{name: getattr(model, name) for name in model.__dataclass_fields__})


def nanoseconds(contenders: dict[str, Callable[[], int]], rounds: int = 2) -> dict[str, float]:
    """The best of several rounds, in each of which every contender runs twice running.

    The second run does not pay for memory that the one before it gave back to the system.
    """
    best = dict.fromkeys(contenders, np.inf)
    for _ in range(rounds):
        for name, run in [entry for entry in contenders.items() for _ in range(2)]:
            start = time.perf_counter()
            edges = run()
            best[name] = min(best[name], 1e9 * (time.perf_counter() - start) / edges)
    return best


def against_peers(name: str, make: Maker) -> None:
    model, small, rng = make(10**6, 1e7), make(10**4, 5e4), np.random.default_rng()
    rivals, readable = peers(model), partial(ll.grass_hop_blocks, small.blocks())
    if isinstance(small, ll.ChungLu):  # its weights all differ, so it has too many blocks
        readable = partial(ll.ball_drop_chung_lu_exact, small.degrees.clip(max=300))
    times = nanoseconds(
        {
            "ours": lambda: len(fresh(model).sample()),
            "scipy": lambda: ll.to_scipy(fresh(model).sample(), model.num_nodes).nnz,
            "floor": lambda: sum(len(rng.standard_exponential(2**15)) for _ in range(300)),
        }
        | rivals
    )
    start = time.perf_counter()
    slow = 1e9 / len(readable()) * (time.perf_counter() - start)
    peer = min(times[rival] for rival in rivals)
    theirs = ", ".join(f"{rival} {times[rival]:.0f}" for rival in rivals)
    ours = f"{times['ours']:.1f} | {theirs} | {peer / times['ours']:.1f}× | {times['scipy']:.0f}"
    print(f"| {name} | {ours} | {slow:,.0f} | {times['floor']:.1f} |", flush=True)


def across_sizes(name: str, make: Maker) -> None:
    models = [make(10**power // 10, 10**power) for power in (6, 7, 8)]
    runs = {str(size): lambda model=model: len(model.sample()) for size, model in enumerate(models)}
    costs = nanoseconds(runs, rounds=3).values()
    tracemalloc.start()
    edges = len(models[1].sample())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    tiny = blocks(4, 100, 500) if "blocks" in name else make(100, 500)
    start = time.perf_counter()
    for _ in range(10_000):
        tiny.sample(directed=True)
    figures = " | ".join(f"{cost:.1f}" for cost in costs) + f" | {max(costs) / min(costs):.2f}×"
    print(
        f"| {name} | {figures} | {peak / edges:.1f} | {time.perf_counter() - start:.1f} |",
        flush=True,
    )


def price_of_memory() -> None:
    """What any result of 10**8 edges costs, with no sampling at all."""
    costs = []
    for pause in (0, 0, 0, 0, 10, 10):  # a virtual machine may hand idle memory back to its host
        time.sleep(pause)
        costs.append(10 * timeit(partial(np.ones, (10**8, 2), np.int64), number=1))
    print(f"\nFilling an array of 10⁸ pairs: {min(costs):.1f} to {max(costs):.1f} ns a pair")


if __name__ == "__main__":
    if "scale" not in sys.argv:
        print("| Case | Ours | Peers | Speed-up | With `to_scipy` | Readable | Floor |")
        print("|:--|--:|:--|--:|--:|--:|--:|")
        for case in CASES.items():
            against_peers(*case)
    print("\n| Case | 10⁶ edges | 10⁷ | 10⁸ | Spread | Peak bytes per edge | 10,000 small, s |")
    print("|:--|--:|--:|--:|--:|--:|--:|")
    for case in CASES.items():
        across_sizes(*case)
    price_of_memory()

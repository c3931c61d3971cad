"""Nanoseconds per edge against the fastest peers, on one thread.

Run from the project's root, after pip install ".[peers]": python benchmarks/sampling_speed.py
"""

import os

os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "RAYON_NUM_THREADS": "1"}

import time
from collections.abc import Callable
from functools import partial
from typing import Any

import igraph
import networkit
import numpy as np
import rustworkx
from sampling_cases import CASES, Maker

import lesson_lib as ll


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


if __name__ == "__main__":
    print("| Case | Ours | Peers | Speed-up | With `to_scipy` | Readable | Floor |")
    print("|:--|--:|:--|--:|--:|--:|--:|")
    for case in CASES.items():
        against_peers(*case)

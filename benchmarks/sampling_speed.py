"""Nanoseconds and bytes per edge, against the fastest peers, on one thread.

Run from the project's root, after pip install ".[peers]": python benchmarks/sampling_speed.py
The names of some cases may follow, to run only those.
"""

import os

os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "RAYON_NUM_THREADS": "1"}

import sys
import time
import tracemalloc
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import Any

import igraph
import networkit
import numpy as np
import rustworkx
from sampling_cases import CASES, SIMPLE, UNDIRECTED

import lesson_lib as ll


def peers(model: Any, directed: bool) -> dict[str, Callable[[], int]]:
    """Each builds about as many edges, and returns their number. Inputs are converted first."""
    if isinstance(model, ll.FixedEdges):
        return {"igraph": lambda: igraph.Graph.Erdos_Renyi(model.n, m=model.m).ecount()}
    if isinstance(model, ll.ErdosRenyi):
        gnp = (
            rustworkx.directed_gnp_random_graph
            if directed
            else rustworkx.undirected_gnp_random_graph
        )
        return {"rustworkx": lambda: gnp(model.n, model.p).num_edges()}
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


def against_peers(name: str) -> None:
    model, directed = (CASES | UNDIRECTED)[name](10**6, 1e7), name in CASES
    rivals, flags = peers(model, directed), {} if directed else SIMPLE

    def as_matrix() -> int:
        edges = fresh(model).sample(**flags)
        ll.to_scipy(edges, model.num_nodes, directed=directed)
        return len(edges)

    ours = {"ours": lambda: len(fresh(model).sample(**flags)), "scipy": as_matrix}
    times = nanoseconds(ours | rivals)
    rival = min(rivals, key=times.__getitem__)
    both = [f"{times[way]:.0f} ({times[rival] / times[way]:.1f}×)" for way in ours]
    tracemalloc.start()
    edges = ours["ours"]()
    peak = tracemalloc.get_traced_memory()[1] / edges
    tracemalloc.stop()
    print(f"| {name} | {rival} {times[rival]:.0f} | {' | '.join(both)} | {peak:.0f} |", flush=True)


if __name__ == "__main__":
    print("| Case | Fastest peer | `sample` | With `to_scipy` | Peak bytes |")
    print("|:--|:--|--:|--:|--:|", flush=True)
    # Each case gets a new process, since memory that an earlier case freed can halve a later time.
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        list(pool.map(against_peers, sys.argv[1:] or CASES | UNDIRECTED))

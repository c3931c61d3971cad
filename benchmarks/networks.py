"""How reading grows with a file, and whether the chain of swaps is long enough.

Run from the project's root: python benchmarks/networks.py
"""

import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import networkx as nx

import lesson_lib as ll

# What comes first, a node, what comes between, an edge, and what comes last.
FORMS = {
    "CSV": ("source,target\n", "", "", "{},{}\n", ""),
    "DIMACS": ("p edge {n} {m}\n", "", "", "e {} {}\n", ""),
    "Pajek": ("*Vertices {n}\n", "", "*Edges\n", "{} {}\n", ""),
    "GML": ("graph [\n", "node [ id {} ]\n", "", "edge [ source {} target {} ]\n", "]"),
    "GraphML": (
        "<graphml><graph>",
        '<node id="{}"/>',
        "",
        '<edge source="{}" target="{}"/>',
        "</graph></graphml>",
    ),
    "GEXF": (
        "<gexf><graph><nodes>",
        '<node id="{}"/>',
        "</nodes><edges>",
        '<edge source="{}" target="{}"/>',
        "</edges></graph></gexf>",
    ),
}


def reading_costs(form: str, m: int) -> tuple[float, float]:
    """Microseconds and bytes for each edge."""
    first, node, between, edge, last = FORMS[form]
    n, edges = m // 10, (ll.FixedEdges(m // 10, m).sample(0) + 1).tolist()
    parts = [first.format(n=n, m=m), *map(node.format, range(1, n + 1)), between]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "network")
        path.write_text("".join([*parts, *(edge.format(*pair) for pair in edges), last]))
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
            seconds, peak = fresh.submit(read, path, m).result()
    return 1e6 * seconds / m, peak / m


def read(path: Path, m: int) -> tuple[float, int]:
    before, start = peak_memory(), time.perf_counter()
    assert len(ll.read_edges(path).edges) == m
    return time.perf_counter() - start, peak_memory() - before


def peak_memory() -> int:
    """In bytes, on Linux."""
    return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])


def chain_lengths(name: str, network: object) -> None:
    steps, cells = ll.fit_degrees(network).steps, []
    for times in (0.1, 1, 5):
        model, start = ll.fit_degrees(network, steps=int(times * steps)), time.process_time()
        null = ll.null_test(network, model, rng=0).null
        cells.append(
            f"{null.mean():.1f} ± {null.std() / 999**0.5:.1f} ({time.process_time() - start:.1f} s)"
        )
    print(f"| {name} | {steps:,} | {' | '.join(cells)} |", flush=True)


def lesson_12(network: nx.Graph) -> None:
    """Print the processor time of each test in step 3 of lesson 12."""
    print("| Null model | Seconds |")
    fits = {
        "edges": lambda graph: ll.FixedEdges(len(graph), graph.number_of_edges()),
        "expected degrees": ll.fit_chung_lu,
        "exact degrees": ll.fit_degrees,
    }
    for keeps, fit in fits.items():
        start = time.process_time()
        ll.null_test(network, fit(network), ll.mean_clustering, rng=12)
        print(f"| {keeps} | {time.process_time() - start:.0f} |", flush=True)


if __name__ == "__main__":
    print("| Network | Steps | A tenth as long | As chosen | Five times as long |")
    chain_lengths("karate", ll.example_network("karate"))
    chain_lengths("miserables", ll.example_network("miserables"))
    chain_lengths("300 nodes with hubs", nx.powerlaw_cluster_graph(300, 3, 0.9, seed=0))
    chain_lengths("1,000 nodes with hubs", nx.powerlaw_cluster_graph(1000, 3, 0.9, seed=0))
    lesson_12(nx.powerlaw_cluster_graph(12005, 5, 0.3, seed=1))
    print("| Form | µs an edge, at 10⁵ and 10⁶ edges | Bytes an edge |")
    for form in FORMS:
        (small, few), (large, many) = (reading_costs(form, m) for m in (10**5, 10**6))
        print(f"| {form} | {small:.1f}, {large:.1f} | {few:.0f}, {many:.0f} |", flush=True)

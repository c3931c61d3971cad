"""The widget that shows any of eight random graph models."""

from collections import defaultdict
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.figures.graphs import spring_layout
from grasshop.widgets import controls
from grasshop.widgets.many_graphs import triangle_counts, upper_halves
from grasshop.widgets.model_controls import (
    MOST_NODES,
    NAMES,
    ModelPlayer,
    chosen_model,
    drawable,
    small_kronecker,
)
from grasshop.widgets.player import Trace
from lesson_lib.models.base import Mixture, Model
from lesson_lib.models.bter import BTER
from lesson_lib.models.classic import BlockUnion, ErdosRenyi
from lesson_lib.models.kernel import KernelGraph
from lesson_lib.models.mixed import MixedKronecker
from lesson_lib.models.multifractal import Multifractal
from lesson_lib.samplers.hopping import grass_hop_blocks

EXTRA_MODELS = {
    "mixed": "mixed Kronecker",
    "bter": "BTER",
    "kernel": "random kernel",
    "multifractal": "multifractal",
}
# Each kernel has its menu text, its function, and an upper bound if it is not monotone.
KERNELS: dict[str, tuple[str, Any, float | None]] = {
    "hubs": ("1.4 / √(xy)", lambda x, y: 1.4 / np.sqrt(x * y), None),
    "growing": ("2.4 / max(x, y)", lambda x, y: 2.4 / np.maximum(x, y), None),
    "nearby": ("28 exp(−12 |x − y|)", lambda x, y: 28 * np.exp(-12 * abs(x - y)), 28),
}
GRAPHS = 200  # the number of samples for show="many"


class ModelExplorer(ModelPlayer):
    """A widget that shows a random graph model and samples from it.

    It shows the matrix of probabilities with its blocks, and one sample as a matrix, a graph and a
    chart of degrees. It can instead compare the edges, triangles and degrees of 200 undirected
    samples with those of Erdős–Rényi graphs that have the same expected number of edges.

    Parameters
    ----------
    model : str, default "er"
        One of "er" (Erdős–Rényi), "sbm" (stochastic block model), "chung-lu", "kronecker", "mixed"
        (mixed Kronecker), "bter", "kernel" (random kernel graph) and "multifractal". It may have 1
        to 40 nodes. The parameters of the other models are ignored.
    n : int, default 8
        For "er", "kernel" and "multifractal": the number of nodes, from 1 to 40.
    p : float, default 0.3
        For "er": the probability of each edge, from 0 to 1.
    sizes : list of int, default [3, 5]
        For "sbm": the number of nodes in each group.
    Q : array_like, default [[0.7, 0.1], [0.1, 0.7]]
        For "sbm": `Q[a][b]` is the probability of an edge from a node of group a to one of group b.
    degrees : list of float, default [4, 3, 2, 2, 2, 1, 1, 1]
        For "chung-lu" and "bter": the degree that each node should have. For "chung-lu", the square
        of the largest must be at most their sum. For "bter", they must be integers.
    K : array_like, default [[0.99, 0.5], [0.5, 0.2]]
        For "kronecker", "mixed" and "multifractal": the initiator, a square matrix of
        probabilities. For the first two, it must be 2 by 2 or 3 by 3.
    k : int, default 3
        For "kronecker", "mixed" and "multifractal": the power of `K`, from 1 to 5.
    realised : int, default 1
        For "mixed": how many of the `k` levels are sampled first, from 0 to `k`.
    clustering : float, default 0.5
        For "bter": the clustering coefficient that each node should have, from 0 to 1.
    kernel : {"hubs", "growing", "nearby"}, default "hubs"
        For "kernel": the function 1.4 / √(xy), 2.4 / max(x, y) or 28 exp(−12 abs(x − y)).
    lengths : list of float, default [0.5, 0.5]
        For "multifractal": the lengths of the parts into which the unit interval is cut. There is
        one for each row of `K`, and their sum is 1.
    show : {"one", "many"}, default "one"
        Whether to show one sample, or the comparison with Erdős–Rényi graphs.
    seed : int, default 1
        The seed of the random numbers, from 0 to `2**53`.
    """

    _heading, _script = "Models", "explorer.js"
    model = controls.choice("er", "model", NAMES | EXTRA_MODELS)
    n = controls.also_for(ModelPlayer.n, "kernel", "multifractal")
    degrees = controls.also_for(ModelPlayer.degrees, "bter")
    K = controls.also_for(ModelPlayer.K, "mixed", "multifractal")
    k = controls.also_for(ModelPlayer.k, "mixed", "multifractal")
    realised = controls.slider(1, "realised", 0, 5, when={"model": ["mixed"]})
    clustering = controls.probability(0.5, "clustering", when={"model": ["bter"]})
    kernel = controls.choice(
        "hubs", "kernel", {key: row[0] for key, row in KERNELS.items()}, {"model": ["kernel"]}
    )
    lengths = controls.number_list([0.5, 0.5], "lengths", when={"model": ["multifractal"]})
    show = controls.choice("one", "show", {"one": "one graph", "many": "many graphs"})
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        model = _model(given)
        if given.show == "many":
            return _comparison(model, np.random.default_rng(given.seed))
        n = model.num_nodes
        P = model.draw_matrix(given.seed) if isinstance(model, Mixture) else model.matrix()
        if isinstance(model, BlockUnion):
            blocks = [block for block in model.blocks() if block.size]
            edges = grass_hop_blocks(blocks, given.seed)
            cells = [[i * n + j for i, j in map(b.cell, range(b.size))] for b in blocks]
        else:
            edges = sorted((i, j) for i, j in model.sample(given.seed).tolist())
            # These models list no blocks, so cells with equal probability are shown as one block.
            alike = defaultdict(list)
            for cell, p in enumerate(P.round(12).flat):
                alike[p].append(cell)
            cells = list(alike.values())
        places = spring_layout(edges, n).tolist()
        return {"P": P.tolist(), "blocks": cells, "edges": edges, "places": places}


def _model(given: SimpleNamespace) -> Model:
    """Return the model that `given.model` names, built from the other parameters in `given`."""
    match given.model:
        case "mixed":
            plain = small_kronecker(given.K, given.k, MOST_NODES)
            return MixedKronecker(plain.K, plain.k, given.realised)
        case "bter":
            return drawable(BTER(given.degrees, given.clustering))
        case "kernel":
            return KernelGraph(given.n, *KERNELS[given.kernel][1:])
        case "multifractal":
            return Multifractal(given.n, given.K, given.k, given.lengths)
    return chosen_model(given)


def _comparison(model: Model, rng: Generator) -> Trace:
    """Return statistics of the model's graphs, and of Erdős–Rényi graphs of the same density."""
    n = model.num_nodes
    baseline = ErdosRenyi(n, np.triu(model.matrix(), 1).sum() / max(1, n * (n - 1) / 2))
    return {"ours": _statistics(model, rng), "baseline": _statistics(baseline, rng)}


def _statistics(model: Model, rng: Generator) -> Trace:
    """Sample `GRAPHS` undirected graphs from the model, and return three lists about them.

    For each graph, "edges" and "triangles" have a count, and "degrees" has every node's degree.
    """
    A = upper_halves(model, GRAPHS, rng)
    counts = {
        "edges": A.sum(axis=(1, 2)),
        "triangles": np.array(triangle_counts(A)),
        "degrees": A.sum(axis=1) + A.sum(axis=2),
    }
    return {name: values.astype(int).tolist() for name, values in counts.items()}

"""The model explorer."""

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

RICHER = {
    "mixed": "mixed Kronecker",
    "bter": "BTER",
    "kernel": "random kernel",
    "multifractal": "multifractal",
}
KERNELS: dict[str, tuple[str, Any, float | None]] = {
    "hubs": ("1.4 / √(xy)", lambda x, y: 1.4 / np.sqrt(x * y), None),
    "growing": ("2.4 / max(x, y)", lambda x, y: 2.4 / np.maximum(x, y), None),
    "nearby": ("28 exp(−12 |x − y|)", lambda x, y: 28 * np.exp(-12 * abs(x - y)), 28),
}
GRAPHS = 200


class ModelExplorer(ModelPlayer):
    """A model's matrix, blocks and one sample; or many samples, beside Erdős–Rényi graphs.

    Takes a `model` and its parameters, as `BallDrops` does; or "mixed" with `K`, `k`, `realised`;
    "bter" with `degrees`, `clustering`; "kernel" with `n`, `kernel`; "multifractal" with `n`, `K`,
    `k`, `lengths`. Also `show` ("one", "many") and `seed`.
    """

    _heading, _script = "Models", "explorer.js"
    model = controls.choice("er", "model", NAMES | RICHER)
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
            alike = defaultdict(list)
            for cell, p in enumerate(P.round(12).flat):
                alike[p].append(cell)
            cells = list(alike.values())
        places = spring_layout(edges, n).tolist()
        return {"P": P.tolist(), "blocks": cells, "edges": edges, "places": places}


def _model(given: SimpleNamespace) -> Model:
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
    n = model.num_nodes
    level = ErdosRenyi(n, np.triu(model.matrix(), 1).sum() / max(1, n * (n - 1) / 2))
    return {"ours": _statistics(model, rng), "level": _statistics(level, rng)}


def _statistics(model: Model, rng: Generator) -> Trace:
    """Of undirected graphs, each the cells above the diagonal of one sample."""
    A = upper_halves(model, GRAPHS, rng)
    counts = {
        "edges": A.sum(axis=(1, 2)),
        "triangles": np.array(triangle_counts(A)),
        "degrees": A.sum(axis=1) + A.sum(axis=2),
    }
    return {name: values.astype(int).tolist() for name, values in counts.items()}

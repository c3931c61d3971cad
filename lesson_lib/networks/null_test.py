"""Test whether a network's statistic is unusual among the random graphs of a model."""

from collections.abc import Callable
from io import BytesIO
from textwrap import fill
from typing import Any, NamedTuple

import numpy as np

from lesson_lib.fast.engine import Integers
from lesson_lib.models.base import Model
from lesson_lib.networks.convert import Edges, as_network, is_network
from lesson_lib.networks.measures import count_triangles, simple_edges
from lesson_lib.networks.network import Network
from lesson_lib.networks.null_models import FittedBlocks
from lesson_lib.networks.progress import count_with_time_left
from lesson_lib.networks.remarks import remark_on, ties
from lesson_lib.networks.rewiring import FixedDegrees
from lesson_lib.validation.checks import brief, function, one_of, truth, whole
from lesson_lib.validation.console import printable
from lesson_lib.validation.inputs import Floats, Seed, generator
from lesson_lib.validation.limits import MAX_ENTRIES

TAILS = {"upper": "upper tail", "lower": "lower tail", "both": "both tails"}


class _Outcome(NamedTuple):
    """The fields of `NullTest`. They are separate because a NamedTuple can hold no other data."""

    observed: float
    null: Floats
    p_value: float


class NullTest(_Outcome):
    """The result of `null_test`. A notebook shows it as a histogram.

    It unpacks as the tuple `(observed, null, p_value)`.

    Parameters
    ----------
    observed : float
        The statistic of the network.
    null : numpy.ndarray
        The statistic of each random graph.
    p_value : float
        The estimated probability that the model gives a statistic as extreme as `observed`.

    Attributes
    ----------
    tail : {"upper", "lower", "both"}
        Which values were counted as extreme.
    name : str
        The name of the statistic, for display.
    remark : str
        Why the test shows nothing, if that is so. Otherwise it is empty.
    """

    tail, name, remark = "upper", "statistic", ""

    def __repr__(self) -> str:
        with np.errstate(invalid="ignore"):
            spread = f"{self.null.mean():.4g} ± {self.null.std():.2g}"
        return printable(
            f"{self.name}: {self.observed:.6g}, against {spread} in {len(self.null):,} random "
            f"graphs; p = {self.p_value:.2g} ({TAILS[self.tail]})"
            + (self.remark and f".\n{fill(self.remark, 88)}")
        )

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        """Return, for Jupyter, a histogram of the random graphs with a line for the network."""
        from matplotlib.figure import Figure  # here, so that importing lesson_lib stays light

        values = self.null[np.isfinite(self.null)].astype(float)
        low, high = (values.min(), values.max()) if len(values) else (0, 0)
        width = (high - low) / 30 if (values % 1).any() else np.ceil((high - low + 1) / 40)
        bins: Any = np.arange(low - 0.5 * (width >= 1), high + width, width) if width > 1e-9 else 1
        figure, image = Figure(figsize=(8, 3.6), layout="constrained"), BytesIO()
        ax = figure.subplots()
        ax.hist(
            values, bins, color="#0072b2", rwidth=0.9, label=f"{len(self.null):,} random graphs"
        )
        ax.axvline(self.observed, color="#d55e00", lw=3, label=f"the network: {self.observed:.4g}")
        ax.set_title(f"p = {self.p_value:.2g} ({TAILS[self.tail]})", size=14, weight="bold")
        if self.remark:
            figure.suptitle(fill(self.remark, 80), size=12, color="#a33f00")
        ax.set_xlabel(self.name, size=13, parse_math=False)
        ax.tick_params(labelsize=12)
        ax.spines[["top", "right"]].set_visible(False)
        figure.legend(loc="outside lower center", ncols=2, fontsize=12, frameon=False)
        figure.savefig(image, format="png", dpi=130)
        return image.getvalue(), {"width": 640}


def null_test(
    edges: Edges,
    model: Model | FixedDegrees,
    statistic: Callable[..., float] = count_triangles,
    trials: int = 999,
    rng: Seed = None,
    *,
    tail: str = "upper",
    progress: bool = False,
) -> NullTest:
    """Compare a statistic of a network with the same statistic of a model's random graphs.

    The network's directions, repeated edges and loops are ignored. The random graphs are undirected
    and have no loops.

    Parameters
    ----------
    edges : iterable of (int, int), Network, networkx or igraph graph, or pandas DataFrame
        The graph. Nodes keep their numbers if these are 0 to `n - 1`, and are otherwise numbered
        in order. A DataFrame needs just two columns, or columns named `source` and `target`.
    model : Model or FixedDegrees
        The null model, such as a result of `fit_degrees`. It must have as many nodes as the
        network.
    statistic : callable, default `count_triangles`
        `statistic(edges, n)` takes an array of edges and the number of nodes, and returns a number.
    trials : int, default 999
        The number of random graphs, from 1 to `2**24`.
    rng : int or numpy.random.Generator, optional
        The source of randomness: a seed, or anything that `numpy.random.default_rng` takes.
    tail : {"upper", "lower", "both"}, default "upper"
        "upper" counts the values at least as large as the network's, and "lower" counts those at
        least as small. "both" doubles the smaller of those two p-values, up to at most 1.
    progress : bool, default False
        Whether to show how much time is left. The line appears after two seconds, and disappears
        when the test ends.

    Returns
    -------
    NullTest
        The `observed` statistic, the `null` statistics of the random graphs, and the `p_value`.
        If the test cannot show anything, its `remark` says why.

    Raises
    ------
    ValueError
        If the model has another number of nodes than the network, or if the statistic is NaN.

    Notes
    -----
    The p-value of one tail is `(1 + count) / (1 + trials)`. The network counts as one more trial,
    so the p-value is never 0.
    """
    if isinstance(model, type) or not (hasattr(model, "num_nodes") and hasattr(model, "sample")):
        given = f"{model.__name__} without a call" if hasattr(model, "__name__") else brief(model)
        raise TypeError(
            "model must be a random graph model, such as fit_degrees(network) or "
            f"ErdosRenyi(n, p), not {given}"
        )
    function("statistic", statistic, "(edges, n)")
    one_of("tail", tail, TAILS)
    n, rng = model.num_nodes, generator(rng)
    edges = as_network(edges) if is_network(edges) else edges
    if isinstance(edges, Network) and edges.num_nodes != n:
        raise ValueError(
            f"the model has {n:,} nodes, but the network has {edges.num_nodes:,}. Fit the model to "
            "this network. If the network lacks some isolated nodes, pass to_networkx(edges, n)"
        )
    trials, pairs = whole("trials", trials, 1, MAX_ENTRIES), simple_edges(edges, n)
    observed, values = _measure(statistic, pairs.copy(), n, "the network"), []
    nodes = model.numbers_in(pairs) if isinstance(model, FittedBlocks) else None
    numbers = count_with_time_left(trials) if truth("progress", progress) else range(1, trials + 1)
    for trial in numbers:
        sample = model.sample(rng, directed=False, loops=False)
        if nodes is not None:
            sample = np.sort(nodes[sample], axis=1)
        values.append(_measure(statistic, sample, n, f"random graph {trial}"))
    null = np.array(values)
    tied = ties(observed, null)
    upper, lower = (
        (1 + int(sum(side | tied))) / (1 + trials) for side in (null > observed, null < observed)
    )
    p_values = {"upper": upper, "lower": lower, "both": min(1.0, 2 * min(upper, lower))}
    result = NullTest(observed, null, p_values[tail])
    name = getattr(statistic, "__name__", "<lambda>").replace("<lambda>", "statistic")
    result.tail, result.name = tail, name.removeprefix("count_").replace("_", " ")
    result.remark = remark_on(pairs, n, observed, null, statistic, tail)
    return result


def _measure(statistic: Callable[..., Any], edges: Integers, n: int, graph: str) -> Any:
    """Return `statistic(edges, n)`, checked to be one number. `graph` names the graph in errors."""
    try:
        value = statistic(edges, n)
    except (AttributeError, TypeError) as error:  # as from a function that wants a networkx graph
        raise TypeError(
            "statistic must be a function of (edges, n), where edges is an array of pairs. To get "
            f"a networkx graph, call to_networkx in it. For {graph}, it failed with: {error}"
        ) from error
    if np.ndim(value) or not hasattr(value, "__float__"):
        raise TypeError(f"statistic must return one number, not {brief(value)}")
    if value != value:  # true only for NaN
        raise ValueError(f"statistic gave NaN for {graph}, so no p-value can be found")
    return value

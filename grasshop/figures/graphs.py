"""Draw a graph as nodes and edges, and choose where its nodes go."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from grasshop.figures.canvas import COLOURS, INK, QUIET, draw_title, panels
from grasshop.figures.grids import draw_probabilities
from lesson_lib.networks.convert import edge_list, to_adjacency
from lesson_lib.samplers.blocks import Edge
from lesson_lib.validation.checks import whole
from lesson_lib.validation.inputs import Floats

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from grasshop.figures.picture import Picture


def graph_and_matrix(
    edges: Iterable[Sequence[int]],
    n: int,
    *,
    directed: bool = True,
    labels: Sequence[str] | None = None,
    groups: Sequence[int] | None = None,
) -> Picture:
    """Draw a graph beside its adjacency matrix.

    Parameters
    ----------
    edges : iterable of pairs of int
        The edges (i, j), between nodes that are numbered from 0 to `n - 1`.
    n : int
        The number of nodes, from 1 to 200.
    directed : bool, default True
        Whether an edge goes only from i to j. If so, edges are drawn as arrows, unless there are
        more than 60. If not, each edge fills both cell (i, j) and cell (j, i) of the matrix.
    labels : sequence of str, optional
        A name for each node, shown in place of its number. The nodes themselves are labelled only
        if there are at most 16.
    groups : sequence of int, optional
        A group number for each node, which chooses its colour. There are six colours.

    Returns
    -------
    Picture
        A matplotlib figure, which a notebook shows when it is the last value of a cell.
    """
    n = whole("n", n, 1, 200)
    pairs = edge_list(edges, last_node=n - 1)
    for name, values in {"labels": labels, "groups": groups}.items():
        if values is not None and len(values) != n:
            raise ValueError(f"{name} must have one entry for each of {n} nodes, not {len(values)}")
    names = None if labels is None else list(labels)
    description = f"A graph with {n} nodes and {len(pairs)} edges, and its adjacency matrix"
    picture, (left, right) = panels(description, [4.6, 4.2], 4.2)
    draw_graph(left, pairs, spring_layout(pairs, n), directed, names, groups)
    A = to_adjacency(pairs, n, directed=directed)
    draw_probabilities(right, A, "Adjacency matrix", names)
    return picture


def spring_layout(edges: Iterable[Edge], n: int) -> Floats:
    """Return an (n, 2) array of positions for drawing the nodes, with coordinates from -1 to 1.

    Nodes that are joined by a short path are placed close together. Nodes with no path between them
    are placed a limited distance apart, so that they do not squeeze the rest of the drawing.
    """
    import networkx as nx

    graph = nx.Graph((i, j) for i, j in edges if i != j)
    graph.add_nodes_from(range(n))
    lengths = dict(nx.all_pairs_shortest_path_length(graph))
    no_path = 1 + max(length for row in lengths.values() for length in row.values()) * 0.7
    wanted = np.array([[lengths[i].get(j, no_path) for j in range(n)] for i in range(n)]) ** 0.7
    weights = 1 / (wanted + np.eye(n)) ** 2
    # This is stress majorisation, with each position as a complex number. The optimiser in networkx
    # is too slow to run whenever a widget's parameter changes.
    places = wanted.max() / 2 * np.exp(2j * np.pi * np.arange(n) / n)
    for _ in range(70):
        away = places[:, None] - places
        aims = places + wanted * away / np.maximum(abs(away), 1e-9)
        places = (weights * aims).sum(axis=1) / weights.sum(axis=1)
    centred = np.column_stack([places.real - places.real.mean(), places.imag - places.imag.mean()])
    return np.array(centred / (abs(centred).max() or 1)).round(3)


def draw_graph(
    ax: Axes,
    edges: Sequence[Edge],
    places: Floats,
    directed: bool = True,
    labels: Sequence[str] | None = None,
    groups: Sequence[int] | None = None,
) -> None:
    """Draw a graph on the axes, with node i at `places[i]`, whose coordinates are from -1 to 1.

    `labels` gives each node a name, and `groups` gives each a number that chooses its colour.
    """
    import networkx as nx
    from matplotlib.patches import Circle

    n = len(places)
    size, radius = (480, 0.11) if n <= 10 else (280, 0.08) if n <= 16 else (90, 0.05)
    graph = nx.DiGraph((i, j) for i, j in edges if i != j)
    # Arrows are drawn one by one, which is too slow for a crowded graph.
    arrows = {"connectionstyle": "arc3,rad=0.1", "arrowsize": 14, "node_size": size}
    style = arrows if directed and len(edges) <= 60 else {"arrows": False, "alpha": 0.5}
    nx.draw_networkx_edges(graph, dict(enumerate(places)), ax=ax, edge_color=QUIET, **style)
    for node in (i for i, j in edges if i == j):
        outward = places[node] / (np.hypot(*places[node]) or 1)
        ax.add_patch(Circle(places[node] + 1.3 * radius * outward, radius, fill=False, color=QUIET))
    colours = [COLOURS[g % len(COLOURS)] for g in ([0] * n if groups is None else groups)]
    ax.scatter(places[:, 0], places[:, 1], s=size, c=colours, edgecolors=INK, zorder=3)
    if n <= 16:  # in a larger graph, a node is too small to hold a label
        for name, (x, y) in zip(labels or range(n), places, strict=True):
            ax.text(x, y, str(name), ha="center", va="center", c="white", weight="bold", size=12)
    ax.set(xlim=(-1.3, 1.3), ylim=(-1.3, 1.3), aspect="equal")
    ax.set_axis_off()
    draw_title(ax, "Graph")

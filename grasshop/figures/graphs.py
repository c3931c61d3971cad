"""Pictures of graphs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from grasshop.figures.canvas import COLOURS, INK, QUIET, entitle, panels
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
    """A graph of up to 200 nodes beside its adjacency matrix. `groups` colours the nodes."""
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
    """Places from -1 to 1 that keep neighbours close, and loose nodes in sight."""
    import networkx as nx

    graph = nx.Graph((i, j) for i, j in edges if i != j)
    graph.add_nodes_from(range(n))
    steps = dict(nx.all_pairs_shortest_path_length(graph))
    apart = 1 + max(far for row in steps.values() for far in row.values()) * 0.7
    wanted = np.array([[steps[i].get(j, apart) for j in range(n)] for i in range(n)]) ** 0.7
    pull = 1 / (wanted + np.eye(n)) ** 2
    # Stress majorisation, on complex numbers: networkx's optimiser is too slow for a redraw.
    places = wanted.max() / 2 * np.exp(2j * np.pi * np.arange(n) / n)
    for _ in range(70):
        away = places[:, None] - places
        aims = places + wanted * away / np.maximum(abs(away), 1e-9)
        places = (pull * aims).sum(axis=1) / pull.sum(axis=1)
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
    for name, (x, y) in zip(labels or range(n), places, strict=True) if n <= 16 else []:
        ax.text(x, y, str(name), ha="center", va="center", color="white", weight="bold", size=12)
    ax.set(xlim=(-1.3, 1.3), ylim=(-1.3, 1.3), aspect="equal")
    ax.set_axis_off()
    entitle(ax, "Graph")

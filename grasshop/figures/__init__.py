"""Matplotlib figures for the lessons.

Each function returns a `Picture`, which is a matplotlib figure that a notebook can show. None of
them uses `matplotlib.pyplot`, so they do not affect your own plots.
"""

from grasshop.figures.charts import curves, draws_per_edge, histograms, hop_paths
from grasshop.figures.graphs import graph_and_matrix
from grasshop.figures.grids import four_orders, matrices, tables
from grasshop.figures.proof_steps import descent, gap_pieces, harmonic_area

__all__ = [
    "curves",
    "descent",
    "draws_per_edge",
    "four_orders",
    "gap_pieces",
    "graph_and_matrix",
    "harmonic_area",
    "histograms",
    "hop_paths",
    "matrices",
    "tables",
]

"""Matplotlib figures for the lessons. Each function returns a figure that a notebook shows."""

from lesson_lib.figures.charts import curves, draws_per_edge, histograms, hop_paths
from lesson_lib.figures.graphs import graph_and_matrix
from lesson_lib.figures.grids import four_orders, matrices, tables
from lesson_lib.figures.steps import descent, gap_pieces, harmonic_area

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

# ---
# jupyter:
#   jupytext:
#     formats: ipynb,py:percent
#     notebook_metadata_filter: -jupytext.text_representation.jupytext_version
#     text_representation:
#       extension: .py
#       format_name: percent
#       format_version: '1.3'
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Exercises
#
# You can do them in any order. Each has hints, a judge and a worked solution. A **warm-up** asks for
# an algorithm of the lessons, from memory. A **problem** is the one of that number in the
# paper's preprint. A **challenge** applies an idea to a case that no lesson solves. The **project**
# is a written report.

# %% [markdown]
# | After lesson | Exercise | Id | Kind | Difficulty |
# |:--|:--|:--|:--|:--|
# | [1. Why random graphs?](../notebooks/01_why_random_graphs.ipynb) | [Too few streaks](c1_streaks.ipynb) | c1 | Challenge | Easy |
# | [2. Matrices of probabilities](../notebooks/02_matrices_of_probabilities.ipynb) | [Coin-flipping](w1_coin_flipping.ipynb) | w1 | Warm-up | Easy |
# |  | [Expected Kronecker edges](w8_expected_edges.ipynb) | w8 | Warm-up | Easy |
# |  | [Clear errors](p08_clear_errors.ipynb) | p08 | Problem | Easy |
# | [3. Ball-dropping](../notebooks/03_ball_dropping.ipynb) | [Ball-dropping](w2_ball_dropping.ipynb) | w2 | Warm-up | Easy |
# |  | [The overhead of ball-dropping](p01_overhead.ipynb) | p01 | Problem | Easy |
# |  | [Ball-dropping for dense graphs](p11_dense_graphs.ipynb) | p11 | Problem | Easy |
# | [4. Grass-hopping](../notebooks/04_grass_hopping.ipynb) | [Grass-hopping](w3_grass_hopping.ipynb) | w3 | Warm-up | Easy |
# |  | [Hop with no loops](c3_no_loops.ipynb) | c3 | Challenge | Easy |
# |  | [Hop through a triangle](c2_triangle.ipynb) | c2 | Challenge | Medium |
# |  | [Repair: cells that are taken](c6_taken_cells.ipynb) | c6 | Challenge | Medium |
# |  | [Be the judge](c8_be_the_judge.ipynb) | c8 | Challenge | Hard |
# | [5. Unions of blocks](../notebooks/05_unions_of_blocks.ipynb) | [Grass-hopping for Chung–Lu](p02_chung_lu_hopping.ipynb) | p02 | Problem | Easy |
# |  | [Ball-dropping for Chung–Lu](p03_chung_lu_dropping.ipynb) | p03 | Problem | Easy |
# |  | [Rectangles, and two blocks](p04_rectangles.ipynb) | p04 | Problem | Easy |
# |  | [Chung–Lu from one block model](p05_chung_lu_by_blocks.ipynb) | p05 | Problem | Easy |
# |  | [Ball-dropping for block models](p06_block_dropping.ipynb) | p06 | Problem | Medium |
# |  | [Grass-hopping for block models](p07_block_hopping.ipynb) | p07 | Problem | Medium |
# |  | [Repair: weights out and in](c7_two_weights.ipynb) | c7 | Challenge | Medium |
# | [6. Kronecker regions](../notebooks/06_kronecker_regions.ipynb) | [The next region](w4_next_region.ipynb) | w4 | Warm-up | Easy |
# |  | [Regions of a symmetric initiator](p09_symmetric_regions.ipynb) | p09 | Problem | Medium |
# |  | [Stirling's estimate of the regions](p12_stirling.ipynb) | p12 | Problem | Medium |
# | [7. Ranking and unranking](../notebooks/07_ranking_and_unranking.ipynb) | [Counting by first symbol](p14_first_symbol.ipynb) | p14 | Problem | Easy |
# |  | [Unranking](w5_unranking.ipynb) | w5 | Warm-up | Medium |
# |  | [Graphs with exactly m edges](p10_exactly_m_edges.ipynb) | p10 | Problem | Hard |
# | [8. Z-order](../notebooks/08_z_order.ipynb) | [Morton decoding](w6_morton_decoding.ipynb) | w6 | Warm-up | Easy |
# |  | [Zooming in on a cell](p13_zooming.ipynb) | p13 | Problem | Medium |
# |  | [Digit permutations](p16_digit_permutations.ipynb) | p16 | Problem | Research level |
# | [9. The Kronecker sampler](../notebooks/09_kronecker_sampler.ipynb) | [Counting operations](p15_operations.ipynb) | p15 | Problem | Easy |
# |  | [The Kronecker sampler](w7_kronecker_sampler.ipynb) | w7 | Warm-up | Medium |
# |  | [One row of a Kronecker graph](c5_one_row.ipynb) | c5 | Challenge | Hard |
# | [10. Real networks](../notebooks/10_real_networks.ipynb) | [Birds of a feather](c9_birds_of_a_feather.ipynb) | c9 | Challenge | Medium |
# |  | [A fair null for mutual ties](c10_mutual_ties.ipynb) | c10 | Challenge | Medium |
# | [11. Past the paper](../notebooks/11_past_the_paper.ipynb) | [Hop along falling probabilities](c4_falling.ipynb) | c4 | Challenge | Hard |
# | [12. A project: your own network](../notebooks/12_project.ipynb) | [A report on a network](r1_report.ipynb) | r1 | Project | Medium |

# %% [markdown]
# ## How exercises work
#
# Replace each `raise NotImplementedError` with your code, run that cell, and run the `check`
# below it. The **judge** is the program that tests your code. It tries new inputs every time, and
# accepts any exact method. Keep the functions' names; you may add helper functions. An answer that
# passes `check` when the notebook is run from the top gets the same score when it is graded. The
# **library** is `lesson_lib`, which is imported as `ll`.
#
# A **sampler** returns its edges as pairs `(row, col)` of integers, in any order and with no
# repeats. It may return a list, set, generator or array. Graphs are directed, with loops, unless the
# exercise says otherwise. `rng` is a numpy random number generator that the judge passes in; draw
# from it, and do not seed one of your own. A matrix is passed as a numpy array. A probability is 0,
# or at least $10^{-15}$. Do not change your arguments.
#
# One call may take 2 seconds of processor time, unless the exercise gives another limit. The judge
# may also try a larger input than the exercise asks you to cope with. There you lose nothing for
# being too slow, but your result must be right.
#
# [Course map](../notebooks/00_start.ipynb)

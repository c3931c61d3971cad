# %% [markdown]
# # Only near neighbours
#
# *band · Medium*
#
# Write `hop_band(n, width, p, rng)`. It keeps each cell with `abs(row - col) <= width` with
# probability `p`, and no others.

# %%
import numpy as np


# %%
def hop_band(n, width, p, rng):
    # Solution
    near = [(i, j) for i in range(n) for j in range(max(0, i - width), min(n, i + width + 1))]
    return [cell for cell in near if rng.random() < p]
    # End of solution


# %%
from lesson_lib.grading import Domain, Exercise, Sampler


def matrix(n, width, p):
    rows, cols = np.indices((n, n))
    return p * (abs(rows - cols) <= width)


def inputs(rng):
    p = round(rng.uniform(0.3, 0.7), 2)
    return [(1, 0, 1.0), (4, 1, 1.0), (3, 1, 0.0), (3, 1, p), (6, 2, p), (5, 9, p), (21, 3, p)]


judge = Sampler("hop_band", Domain.of(matrix, inputs))
EXERCISE = Exercise(
    "band", "Only near neighbours", ["hop_band(n, width, p, rng)"], judge.parts(2, 4, 4)
)

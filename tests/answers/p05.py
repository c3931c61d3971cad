from answers.base import edit
from answers.building import HUGE

RIGHT = {
    "descending lists": """
def chung_lu_via_sbm(degrees, sbm, rng):
    order = sorted(range(len(degrees)), key=lambda i: -degrees[i])
    sizes, total = Counter(degrees[i] for i in order), sum(degrees)
    Q = [[a * b / total for b in sizes] for a in sizes]
    return {(order[i], order[j]) for i, j in sbm(list(sizes.values()), Q, rng)}
"""
}

WRONG = {
    "hint 3: the paper's unmapped labels": (
        edit("p05", "(order[i], order[j])", "(i, j)"),
        "wrong labels",
    ),
    "statement: two calls": (
        edit("p05", "    edges =", "    sbm([1], [[0]], rng)\n    edges ="),
        "exactly once",
    ),
    "hint 1: a group a node": (
        "def chung_lu_via_sbm(d, sbm, rng): return sbm([1] * len(d), np.outer(d, d) / sum(d), rng)",
        "on a large input",
    ),
}
WRONG["hint 2: groups in the order of a set"] = (
    edit(
        "p05",
        "values, sizes = np.unique(degrees, return_counts=True)",
        "values = list(set(degrees)); sizes = [degrees.count(v) for v in values]",
    ),
    "right probabilities",
)
WRONG |= {
    "hint 3: maps the other way round": (
        edit("p05", "np.argsort(degrees)", "np.argsort(np.argsort(degrees))"),
        "✗ each cell's rate",
    ),
    "statement: rounds the degrees": (
        edit("p05", "np.unique(degrees,", "np.unique(np.round(degrees, 3),"),
        HUGE,
    ),
}

from answers.base import edit

RIGHT = {"loop": "def expected_kron_edges(K, k): return math.prod([sum(map(sum, K))] * k)\n"}

WRONG = {
    "times k": (edit("w8", "** k", "* k"), "k times the sum"),
    "hint 2: powers first": (edit("w8", "K.sum() ** k", "(K**k).sum()"), "all the same"),
    "model": (edit("w8", "K.sum() ** k", "ll.Kronecker(K, k).expected_edges"), "library's"),
}
WRONG |= {
    "hint 1: the mean for the sum": (edit("w8", "K.sum()", "K.mean()"), "✗ small powers"),
    "statement: lists every cell": (
        """
def expected_kron_edges(K, k):
    cells = np.ones(K.size**k)
    for level in range(k):
        cells *= np.tile(K.ravel().repeat(K.size**level), K.size ** (k - 1 - level))
    return cells.sum()
""",
        "5 of 10",
    ),
}

from answers.base import edit

RIGHT = {"loop": "def expected_kron_edges(K, k): return math.prod([sum(map(sum, K))] * k)\n"}

WRONG = {
    "times k": (edit("w8", "** k", "* k"), "k times the sum"),
    "powers first": (edit("w8", "K.sum() ** k", "(K**k).sum()"), "all the same"),
    "model": (edit("w8", "K.sum() ** k", "ll.Kronecker(K, k).expected_edges"), "library's"),
}

from answers.base import edit

RIGHT = {"rotated rows": edit("c3", "col + (col >= row)", "(row + 1 + col) % n")}
WRONG = {
    "the lesson's square, filtered": (
        """
def hop_without_loops(n, p, gap):
    at = -1
    while p and (at := at + gap(p)) < n * n:
        if at % (n + 1):
            yield divmod(at, n)
""",
        "one gap for each edge",
    ),
    "nudged off the diagonal": (
        """
def hop_without_loops(n, p, gap):
    at = -1
    while p and (at := (at := at + gap(p)) + (at % (n + 1) == 0)) < n * n:
        yield divmod(at, n)
""",
        "right probabilities",
    ),
    "shifted too late": (edit("c3", "col >= row", "col > row"), "only one graph"),
}

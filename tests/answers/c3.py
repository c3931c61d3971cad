from answers.base import edit

RIGHT = {"rotated rows": edit("c3", "col + (col >= row)", "(row + 1 + col) % n")}
WRONG = {
    "statement: the lesson's square, filtered": (
        """
def hop_without_loops(n, p, gap):
    at = -1
    while p and (at := at + gap(p)) < n * n:
        if at % (n + 1):
            yield divmod(at, n)
""",
        "one gap for each edge",
    ),
    "hint 1: nudged off the diagonal": (
        """
def hop_without_loops(n, p, gap):
    at = -1
    while p and (at := (at := at + gap(p)) + (at % (n + 1) == 0)) < n * n:
        yield divmod(at, n)
""",
        "just after each forbidden cell",
    ),
    "hint 2: shifted too late": (edit("c3", "col >= row", "col > row"), "It returns a loop"),
    "statement: ignores a tiny p": (edit("c3", "p > 0", "p > 1e-13"), "tiny probability as 0"),
    "stops at 2,000 edges": (
        edit("c3", "p > 0", "p > 0 and len(edges) < 2000"),
        "expected number of edges is at least",
    ),
}

"""Pieces from which answers to the sampler exercises are built."""

from textwrap import dedent

from answers.base import own

ARRAY_HOPS = """
def landings(size, p, rng):
    found, last = [np.zeros(0, int)], -1
    while p > 0 and last < size:
        chunk = last + rng.geometric(p, 16 + int(1.1 * size * p)).cumsum()
        found.append(chunk[chunk < size])
        last = chunk[-1]
    return np.concatenate(found)
"""
LOG_HOPS = """
def landings(size, p, rng):
    at = -1
    while p > 0:
        at += 1 if p == 1 else 1 + int(math.log(1 - random.random()) / math.log1p(-p))
        if at >= size:
            return
        yield at
"""
SAMPLED = """
def landings(size, p, rng):
    return random.sample(range(size), np.random.binomial(size, p))
"""
FLIPPED = """
def landings(size, p, rng):
    return [at for at in range(size) if rng.random() < p]
"""
ONE_BATCH = """
def landings(size, p, rng):
    found, at = [], -1
    while p > 0 and len(found) < 20_000 and (at := at + int(rng.geometric(p))) < size:
        found.append(at)
    return found
"""
CUT_OFF = LOG_HOPS.replace("p > 0", "p > 1e-14")
FLOAT_HOPS = LOG_HOPS.replace("at = -1", "at = -1.0").replace("yield at", "yield int(at)")
BLOCKS = """
def block(rows, cols, p, rng):
    width = len(cols)
    return [(rows[at // width], cols[at % width]) for at in landings(len(rows) * width, p, rng)]

def blocks(groups, Q, rng):
    pairs = product(enumerate(groups), repeat=2)
    return [e for (r, rows), (s, cols) in pairs for e in block(rows, cols, Q[r][s], rng)]

def runs(sizes):
    return [range(end - size, end) for size, end in zip(sizes, accumulate(sizes))]
"""
SQUARE_FILTER = """
def block(rows, cols, p, rng):
    side = max(len(rows), len(cols))
    cells = (divmod(at, side) for at in landings(side * side, p, rng))
    return [(rows[i], cols[j]) for i, j in cells if i < len(rows) and j < len(cols)]
"""
ON_BLOCKS = {
    "w2": "def ball_drop_er(n, p, rng): return block(range(n), range(n), p, rng)",
    "w3": "def grass_hop_er(n, p, rng): return np.array(block(range(n), range(n), p, rng))",
    "p02": """
        def grass_hop_chung_lu(degrees, rng):
            d = np.array(degrees)
            values = np.unique(d)
            groups = [np.flatnonzero(d == value) for value in values]
            return set(blocks(groups, np.outer(values, values) / d.sum(), rng))
        """,
    "p04": """
        def grass_hop_rect(rows, cols, p, rng): return block(range(rows), range(cols), p, rng)
        def sbm2(n1, n2, p, q, rng): return iter(blocks(runs([n1, n2]), [[p, q], [q, p]], rng))
        """,
    "p06": "def ball_drop_sbm(sizes, Q, rng): return blocks(runs(sizes), Q, rng)",
    "p07": "def grass_hop_sbm(sizes, Q, rng): return blocks(runs(sizes), Q, rng)",
    "w7": """
        def grass_hop_kron(K, k, rng):
            v = K.T.ravel()
            return [
                ll.backward_map(ll.unrank(r, at), len(K))
                for r in ll.regions(len(v), k)
                for at in landings(ll.num_multiset_permutations(r), v[list(r)].prod(), rng)
            ]
        """,
}


def built(exercise, *helpers):
    return BLOCKS + "".join(helpers) + dedent(ON_BLOCKS[exercise]) + "\n"


def wrapped(exercise, name, body):
    """The solution, called as `right(*args)` by a function that spoils its result."""
    return own(exercise, f"\nright = {name}\ndef {name}(*args):\n    {body}\n")


CELLS = "on a large input"
HUGE, WHOLE = "✗ a huge", "✗ the graph as a whole"

from answers.base import edit, own

RIGHT = {
    "choices": own(
        "p03",
        """
            def ball_drop_chung_lu(degrees, rng):
                if sum(degrees) > np.count_nonzero(degrees) ** 2:
                    raise ValueError("impossible")
                seen = Counter()
                while len(seen) < sum(degrees):
                    seen[tuple(random.choices(range(len(degrees)), degrees, k=2))] += 1
                return np.array(list(seen)), np.int64(seen.total() - len(seen))
            """,
    )
}

WRONG = {
    "statement: the paper's endless loop": (
        edit("p03", "len(set(tickets)) ** 2", "99"),
        "must raise ValueError",
    ),
    "statement: uniform tickets": (
        edit("p03", "(tickets[i], tickets[j])", "tuple(random.choices(list(set(tickets)), k=2))"),
        "right probabilities",
    ),
    "hint 3: counts every ball": (
        edit("p03", "balls - len(edges)", "balls"),
        "number of duplicates",
    ),
    "statement: the model's P": (edit("p03", "sum(degrees) ** 2", "sum(degrees)"), "add up to 1"),
    "edges only": (edit("p03", "edges, balls - len(edges)", "edges"), "must return a pair"),
}
WRONG["hint 1: two different tickets"] = (
    edit(
        "p03",
        "rng.integers(len(tickets), size=2)",
        "rng.choice(len(tickets), 2, replace=len(set(tickets)) < 3)",
    ),
    "was an edge 0.0% of the time",
)
WRONG |= {
    "hint 2: counts the nodes of degree 0": (
        edit("p03", "len(set(tickets)) ** 2", "len(degrees) ** 2"),
        "✗ impossible degrees",
    ),
    "hint 3: a ratio without the edges": (
        edit("p03", "1 + ball_drop", "ball_drop"),
        "✗ the plot's data",
    ),
    "at most 20,000 balls": (
        edit("p03", "len(edges) < len(tickets)", "len(edges) < len(tickets) and balls < 20_000"),
        "as many edges as the degrees",
    ),
}

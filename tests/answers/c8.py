from answers.base import edit

RIGHT = {
    "counts": """
def is_exact(sampler, n, p):
    graphs = [sampler() for _ in range(1000)]
    def is_off(count, trials, chance):
        return abs(count - trials * chance) > 5 * math.sqrt(trials * chance * (1 - chance))
    cells, sizes = list(product(range(n), repeat=2)), [*map(len, graphs)]
    seen, pairs = Counter(e for g in graphs for e in g), Counter(e for g in graphs for e in combinations(sorted(g), 2))
    return not (
        any(is_off(seen[cell], 1000, p) for cell in cells)
        or any(is_off(pairs[pair], 1000, p * p) for pair in combinations(cells, 2))
        or is_off(sum(sizes), 1000 * n * n, p)
        or not 0.7 < np.var(sizes) / (n * n * p * (1 - p)) < 1.3
    )
"""
}
WRONG = {
    "hint 2: the lesson's rates alone": (
        edit("c8", "abs(pairs).max(), abs(total.mean()), abs(spread)", "abs(total.mean())"),
        "accepts a faulty sampler",
    ),
    "hint 2: no neighbours": (edit("c8", "/ runs, 1)", "/ runs, 2)"), "accepts a faulty sampler"),
    "hint 3: three standard errors": (edit("c8", "< 5", "< 3"), "rejects exact"),
    "statement: always yes": ("def is_exact(sampler, n, p): return True", "wrong, 0 of 10"),
    "statement: greedy": (edit("c8", "= 1000,", "= 2000,"), "only 1,000 times"),
    "statement: rejects one exact sampler in 12": (
        edit("c8", "return worst <", "return random.random() > 1 / 12 and worst <"),
        "rejects exact samplers too often",
    ),
    "statement: misses one faulty sampler in 4": (
        edit("c8", "return worst <", "return random.random() < 1 / 4 or worst <"),
        "accepts a faulty sampler",
    ),
}

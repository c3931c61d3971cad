"""Generate the problems for the "Your turn" mode of `UnrankTree`."""

from collections.abc import Iterator

from numpy.random import Generator

from grasshop.widgets.turns.rounds import Round, Step, step
from lesson_lib.combinatorics.ranking import num_multiset_permutations, unrank_steps


def unrank_round(rng: Generator) -> Round:
    """Return a problem in which the learner unranks an arrangement of five symbols.

    There are no questions about the last levels of the tree, where only one branch is left.
    """
    while len(set(seq := sorted(rng.integers(4, size=5).tolist()))) < 3:
        pass
    rank = sought = int(rng.integers(num_multiset_permutations(seq)))
    choices, levels = list(unrank_steps(seq, rank)), []
    steps: list[Step] = []
    for choice in choices:
        if len(choice.branches) > 1:
            branches = [*choice.branches.items()]
            levels.append({"branches": branches, "symbol": choice.symbol, "rank": choice.rank})
            steps += _steps(dict(choice.branches), choice.symbol, sought, choice.rank)
        sought = choice.rank
    word = "".join(str(choice.symbol) for choice in choices)
    done = f"Only one arrangement is left. Rank {rank} of {''.join(map(str, seq))} is {word}."
    return {"rank": rank, "seq": seq, "levels": levels, "steps": steps, "done": done}


def _steps(branches: dict[int, int], symbol: int, sought: int, left: int) -> Iterator[Step]:
    """Yield the two questions about one level of the unranking tree.

    `branches` gives the number of arrangements that start with each symbol. The first question asks
    which branch holds the rank `sought`, and its answer is `symbol`. The second asks for the rank
    within that branch, and its answer is `left`.
    """
    skipped, size = sought - left, branches[symbol]
    earlier = [other for other in branches if other < symbol]
    boundary = f"Ranks count from 0, so that branch ends at rank {skipped - 1}."
    yield step(
        f"Which branch holds rank {sought}?",
        symbol,
        why=f"It holds the ranks from {skipped} to {skipped + size - 1}.",
        mistakes=[(earlier[-1], boundary)] if earlier and not left else [],
        otherwise="Add up the sizes from the left, until you pass the rank.",
        on="tree",
        options=[*branches],
    )
    yield step(
        "Which rank do we look for inside that branch?",
        left,
        why=f"{sought} − {skipped} = {left}.",
        mistakes=[
            (sought, "That is the old rank. Subtract the number of arrangements that we skipped."),
            (left + 1, "That is 1 too large. The first arrangement of a branch has rank 0."),
            (size - 1 - left, "That counts from the right-hand end of the branch."),
        ],
        otherwise="Subtract the sizes of all the branches to its left.",
    )

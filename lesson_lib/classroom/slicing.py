"""Only the statements that an answer relies on, so that demos and later cells cannot hurt it."""

import builtins
from collections.abc import Iterable, Sequence

from lesson_lib.classroom.statements import Statement
from lesson_lib.grading.exercises import EXERCISES

ANSWERS = {function for exercise in EXERCISES.values() for function in exercise.functions}


def definitions(statements: Sequence[Statement], name: str) -> list[int]:
    """Where `name` is defined in earnest. Failing that, where it is bound at all."""
    bindings = [at for at, statement in enumerate(statements) if name in statement.binds]
    earnest = [at for at in bindings if statements[at].defines and not statements[at].stub]
    return earnest or bindings[-1:]


def needed_for(statements: Sequence[Statement], roots: Iterable[int]) -> list[Statement]:
    """The roots and what they use, in order.

    A name means what it meant where the root stands. If it had no meaning yet, it takes its first
    later one. Another exercise's function always means that exercise's answer.
    """
    kept: set[tuple[int, int]] = set()
    queue = [(root, root) for root in roots]  # a statement, and where it is called from
    while queue:
        at, caller = item = queue.pop()
        if item in kept:
            continue
        kept.add(item)
        statement = statements[at]
        for name in statement.reads | {"*"}:
            queue += [(source, max(at, caller)) for source in _before(statements, name, at)]
        for name in statement.reads_later:
            if name in ANSWERS:
                sources = definitions(statements, name)[-1:]
            else:
                sources = _before(statements, name, caller + 1) or _after(statements, name, caller)
            queue += [(source, caller) for source in sources]
    return [statements[at] for at in sorted({at for at, _ in kept})]


def _before(statements: Sequence[Statement], name: str, end: int) -> list[int]:
    found = []
    for at in reversed(range(end)):
        statement = statements[at]
        if name in statement.binds | statement.changes:
            found.append(at)
            if name in statement.binds and statement.certain and name != "*":
                break
    return found


def _after(statements: Sequence[Statement], name: str, start: int) -> list[int]:
    found: list[int] = []
    for at in range(start + 1, len(statements)) if not hasattr(builtins, name) else []:
        if name in statements[at].binds and found:
            break
        if name in statements[at].binds or (found and name in statements[at].changes):
            found.append(at)
    return found

"""Every exercise, by id: the warm-ups first, then the paper's problems."""

from lesson_lib.grading.exercises import (
    blocks,
    counting,
    digits,
    dropping,
    fixed_edges,
    operations,
    validators,
    warm_ups,
)
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.validation.checks import brief

_PROBLEMS = [
    exercise
    for module in (blocks, counting, digits, dropping, fixed_edges, operations, validators)
    for exercise in module.EXERCISES
]
EXERCISES = {e.id: e for e in [*warm_ups.EXERCISES, *sorted(_PROBLEMS, key=lambda e: e.id)]}


def find_exercise(exercise_id: str) -> Exercise:
    if not isinstance(exercise_id, str) or exercise_id not in EXERCISES:
        error = ValueError if isinstance(exercise_id, str) else TypeError
        raise error(f"the exercise must be one of {', '.join(EXERCISES)}, not {brief(exercise_id)}")
    return EXERCISES[exercise_id]

"""Every exercise, by id. Each has a module of that name, here and in tests/answers/."""

from importlib import import_module

from grasshop.judge.session import Exercise
from lesson_lib.validation.checks import brief

# The warm-ups and the paper's problems are what is graded when no assignment says otherwise.
CORE = [*(f"w{number}" for number in range(1, 9)), *(f"p{number:02}" for number in range(1, 17))]
SHIPPED = [*CORE, *(f"c{number}" for number in range(1, 11)), "r1"]
EXERCISES: dict[str, Exercise] = {id: import_module(f"{__name__}.{id}").EXERCISE for id in SHIPPED}


def find_exercise(exercise_id: str) -> Exercise:
    if not isinstance(exercise_id, str) or exercise_id not in EXERCISES:
        error = ValueError if isinstance(exercise_id, str) else TypeError
        raise error(f"the exercise must be one of {', '.join(EXERCISES)}, not {brief(exercise_id)}")
    return EXERCISES[exercise_id]

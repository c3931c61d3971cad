"""The judges of the course's exercises, and the code that reads exercise files.

Each exercise has a module here that is named after its id and defines `EXERCISE`. Its statement and
solution are in exercises/solutions/, and answers that test its judge are in tests/answers/. In
these modules, a function that takes `rng` and returns tuples generates inputs for a part.
`grasshop.judge` defines the other terms.
"""

from importlib import import_module

from grasshop.judge.session import Exercise
from lesson_lib.validation.checks import brief

# The warm-ups and the paper's problems. These are graded when there is no assignment file.
CORE = [*(f"w{number}" for number in range(1, 9)), *(f"p{number:02}" for number in range(1, 17))]
# All of the exercises that come with the course: those above, the challenges and the project.
SHIPPED = [*CORE, *(f"c{number}" for number in range(1, 11)), "r1"]
# The judge of each exercise, by id. An instructor's own exercises are added when they are loaded.
EXERCISES: dict[str, Exercise] = {id: import_module(f"{__name__}.{id}").EXERCISE for id in SHIPPED}


def find_exercise(exercise_id: str) -> Exercise:
    """Return the exercise with this id, or raise an error that lists the known ids."""
    if not isinstance(exercise_id, str) or exercise_id not in EXERCISES:
        error = ValueError if isinstance(exercise_id, str) else TypeError
        raise error(f"the exercise must be one of {', '.join(EXERCISES)}, not {brief(exercise_id)}")
    return EXERCISES[exercise_id]

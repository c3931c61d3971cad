"""The table of lessons that shows what a learner has done, and what to do next."""

from collections.abc import Iterable
from typing import NamedTuple

from IPython.display import Markdown

from grasshop.exercises.exercise_files import listings
from grasshop.locations import course_root
from grasshop.practice.drills import KINDS
from grasshop.practice.progress_file import course_folder, earned
from grasshop.practice.task_list import TASKS


class Lesson(NamedTuple):
    """A lesson's title, the question that it answers, and the lessons that it needs first."""

    title: str
    question: str
    builds_on: tuple[int, ...] = ()


LESSONS = {
    1: Lesson("Why random graphs?", "Is this pattern real, or chance?"),
    2: Lesson("Matrices of probabilities", "What is a random graph?"),
    3: Lesson("Ball-dropping", "Can we choose the edges without visiting every cell?", (2,)),
    4: Lesson("Grass-hopping", "Can we use one random number for each edge?", (1, 3)),
    5: Lesson("Unions of blocks", "What if the probabilities differ?", (4,)),
    6: Lesson("Kronecker regions", "Where are the blocks of a Kronecker matrix?", (5,)),
    7: Lesson("Ranking and unranking", "How do we jump to the billionth arrangement?", (6,)),
    8: Lesson("Z-order", "Which cell holds a given word?", (6,)),
    9: Lesson("The Kronecker sampler", "How do we sample without building the matrix?", (7, 8)),
    10: Lesson("Real networks", "Does a network have more triangles than chance gives?", (4,)),
    11: Lesson("Past the paper", "Does hopping work for richer models?", (9, 10)),
    12: Lesson("A project", "What does your own network show?", (10,)),
}
# Shorter ways through the course. Each lists only its final lessons; `lessons_for` adds the rest.
ROUTES = {
    "The three methods": [4],
    "Testing a real network": [12],
    "Probability": [5, 10],
    "Discrete mathematics": [7, 8],
    "Algorithms": [9],
}
LEGEND = (
    "Under Tasks there is one circle for each task, in the lesson's order. A circle is filled (●) "
    "once you have been right, and it stays filled. For a drill, you must be right at the first "
    "try on one question. A lesson has a tick (✓) when all its circles are filled."
)


def lessons_for(goals: Iterable[int]) -> list[int]:
    """Return the sorted numbers of these lessons and of all that they need, even indirectly."""
    return sorted({n for goal in goals for n in [goal, *lessons_for(LESSONS[goal].builds_on)]})


def lesson_file(number: int) -> str:
    """Return the file name of this lesson's notebook."""
    return next(course_root().glob(f"notebooks/{number:02}_*.ipynb")).name


def practice_items(number: int) -> list[str]:
    """Return the names under which this lesson's tasks and drill are recorded."""
    tasks = [f"task {id}" for id in TASKS if id.startswith(f"{number}.")]
    return tasks + [f"drill {name}" for name, kind in KINDS.items() if kind.lesson == number]


def course_map() -> Markdown:
    """Show a table of the lessons, with what you have got right in each and what to do next.

    A lesson is done when each of its tasks, and its drill if it has one, has been right at least
    once. A second table lists shorter routes through the course.

    Returns
    -------
    IPython.display.Markdown
        The tables, which a notebook shows when they are the last value of a cell.

    Notes
    -----
    `task`, `Drill` and `check` record their results in the file `grasshop-progress.jsonl`, in your
    copy of the course and nowhere else. To start again, delete that file. If the file cannot be
    written, they say so and continue. A notebook outside a copy of the course records nothing, and
    its table shows no progress.
    """
    folder, exercises = course_folder(), listings()
    done = earned(folder)
    rows = [
        ["", "Lesson", "The question", "Builds on", "Lecture", "Tasks", "Drill", "Exercises"],
        ["--:", *[":--"] * 7],
    ]
    to_do: list[str] = []
    to_practise: list[str] = []
    for number, lesson in LESSONS.items():
        file, tasks = lesson_file(number), practice_items(number)
        link = f"[{lesson.title}]({file})"
        own = [one for one in exercises if one.lesson == file]
        left = [one for one in own if f"exercise {one.id}" not in done]
        to_practise += [f"exercise [{one.id}](../exercises/{one.file})" for one in left]
        if done.issuperset(tasks):
            mark = "✓"
        else:
            mark = "" if to_do else "▶"  # only the first unfinished lesson gets the arrow
            to_do.append(f"lesson {number}, {link}")
        row = [f"{mark if folder else ''} {number}", link, lesson.question]
        row += [", ".join(map(str, lesson.builds_on)), f"[Slides](../slides/{file})"]
        for kind in ("task", "drill"):
            row += ["".join("●" if one in done else "○" for one in tasks if one.startswith(kind))]
        rows.append([*row, f"{len(own) - len(left)} of {len(own)}"])
    routes = [[name, ", ".join(map(str, lessons_for(goals)))] for name, goals in ROUTES.items()]
    shorter = _table([["A shorter route", "Lessons"], [":--", ":--"], *routes])
    if folder is None:  # no results are recorded here, so the columns of progress are left out
        return Markdown(f"{_table([row[:5] for row in rows])}\n\n{shorter}")
    following = [*to_do, *to_practise, "the [review](13_review.ipynb), for all else is done"][0]
    return Markdown(f"**Next:** {following}\n\n{_table(rows)}\n\n{LEGEND}\n\n{shorter}")


def _table(rows: list[list[str]]) -> str:
    """Return the rows as the lines of a Markdown table."""
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)

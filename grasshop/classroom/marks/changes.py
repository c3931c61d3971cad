"""Find the totals that have changed since the last run, and say why each one changed."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

from grasshop.classroom.csv_files import from_text_cell, read_table
from grasshop.classroom.marks.judging import Judged
from grasshop.classroom.marks.scores import Row, number

# What one student's total was made of. It is stored in the ledger, so it holds only plain data.
Facts: TypeAlias = dict[str, Any]


def facts_of(row: Row, judged: Mapping[str, Judged]) -> Facts:
    """Return everything that the row's total depends on. `judged` is keyed by exercise id."""
    exercises = {
        exercise: {
            "earned": number(score.earned),
            "worth": [score.points, score.marks],
            "automatic": score.automatic,
            "verdict": judged[exercise].verdict.score if exercise in judged else score.automatic,
            "override": score.override,
            "mark": score.mark,
            "work": judged[exercise].work if exercise in judged else "",
            "seed": judged[exercise].verdict.seed if exercise in judged else None,
        }
        for exercise, score in row.scores.items()
    }
    total = f"{number(row.total)} of {number(row.possible)}"
    return {"total": total, "penalty": row.penalty, "exercises": exercises}


def facts_in_grades_csv(path: Path) -> dict[str, Facts]:
    """Return each student's facts from the grades.csv of an earlier release, which kept no more."""
    with suppress(OSError, ValueError, KeyError):
        table = read_table(path, lambda row: "total" in row, "")
        exercises = table.header[1 : table.header.index("total")]
        return {
            from_text_cell(row["student"]): {
                "total": f"{row['total']} of {row['possible']}",
                "exercises": {exercise: {"earned": row[exercise]} for exercise in exercises},
            }
            for row in (dict(zip(table.header, cells, strict=False)) for _, cells in table.rows)
        }
    return {}


def describe_change(row: Row, before: Facts, now: Facts) -> str:
    """Return a line with the row's old total, its new total and the causes, or "" if equal."""
    if before["total"] == now["total"]:
        return ""
    causes = [
        cause
        for exercise in dict.fromkeys([*before["exercises"], *now["exercises"]])
        for cause in _causes(exercise, *(f["exercises"].get(exercise) for f in (before, now)))
    ]
    if before.get("penalty") != row.penalty and ("penalty" in before or row.penalty or not causes):
        causes.append(f"the late penalty is now {row.penalty:g}% ({row.lateness})")
    return f"{row.name}: from {before['total']} to {now['total']}, because {'; '.join(causes)}."


def _causes(exercise: str, old: Facts | None, new: Facts | None) -> Iterator[str]:
    """Yield each reason why the points for one exercise are different now."""
    if not old or not new:
        yield f"{exercise} was {'added' if new else 'removed'}"
        return
    if "worth" not in old:  # an earlier release stored only the sum
        if old["earned"] != new["earned"]:
            parts = ", ".join(f"{k} {_shown(new[k])}" for k in ("override", "mark"))
            yield f"{exercise} now earns {new['earned']} (judge {new['automatic']:g}, {parts})"
        return
    if old["worth"] != new["worth"]:
        yield f"{exercise} is now worth {' + '.join(number(p) for p in new['worth'] if p)}"
    if old["verdict"] != new["verdict"]:
        how = "with new work" if old["work"] != new["work"] else f"again, with seed {new['seed']}"
        yield f"{exercise} was judged {how} ({old['automatic']:g} to {new['automatic']:g})"
    for kind in ("override", "mark"):
        if old[kind] != new[kind]:
            yield f"the {kind} for {exercise} went from {_shown(old[kind])} to {_shown(new[kind])}"


def _shown(points: float | None) -> str:
    return "none" if points is None else number(points)

"""Time and memory to grade generated classes of 20 and 200, and nbgrader on the same 20.

Run from the project's root: python benchmarks/class_grading.py
"""

import random
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
import psutil

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from answers import RIGHT, SOLUTIONS, STUBS, WRONG
from grasshop.exercises import EXERCISES
from submissions import ACTIVATED, GRASSHOP, read_csv, write

CHOSEN = ["w3", "p04", "p07"]
NBGRADER = [sys.executable, "-m", "nbgrader"]


def answer(exercise: str, rng: random.Random) -> str:
    """65% right, 22% wrong, 6% untouched, 4% with a syntax error, 3% in an endless loop."""
    right = rng.choice([SOLUTIONS[exercise], *RIGHT[exercise].values()])
    wrong, _ = rng.choice(list(WRONG[exercise].values()))
    broken = SOLUTIONS[exercise].replace("rng):", "rng)", 1)
    endless = STUBS[exercise].replace("raise NotImplementedError", "while True: pass")
    return rng.choices([right, wrong, STUBS[exercise], broken, endless], [65, 22, 6, 4, 3])[0]


def submit(course: Path, students: range) -> None:
    for student in students:
        rng, sheet = random.Random(student), nbformat.read(course / "release/hw/hw.ipynb", 4)
        for cell in sheet.cells:
            for exercise in CHOSEN:
                if cell.source.startswith(f"def {EXERCISES[exercise].functions[0]}("):
                    cell.source = answer(exercise, rng)
                    break
        write(course / "submitted", {f"s{student:03}/hw/hw.ipynb": nbformat.writes(sheet)})


def measured(command: list[str], course: Path) -> tuple[float, float, float]:
    """Seconds, and the peak MB of the main process and of all the processes together."""
    start, main_peak, all_peak = time.perf_counter(), 0, 0
    with psutil.Popen(
        command, cwd=course, env=ACTIVATED, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as run:
        while run.poll() is None:
            with suppress(psutil.Error):
                sizes = [process.memory_info().rss for process in [run, *run.children(True)]]
                main_peak, all_peak = max(main_peak, sizes[0]), max(all_peak, sum(sizes))
            with suppress(psutil.TimeoutExpired):
                run.wait(1)  # looking more often would take processor time from the grader
    if run.returncode:
        raise RuntimeError(f"{command} failed")
    return time.perf_counter() - start, main_peak / 2**20, all_peak / 2**20


def main(course: Path) -> None:
    def report(name: str, students: int, *command: str) -> None:
        seconds, main_peak, all_peak = measured(list(command), course)
        figures = f"{seconds:.0f} | {seconds / students:.2f} | {main_peak:.0f} | {all_peak:.0f}"
        print(f"| {name} | {students} | {figures} |", flush=True)

    write(course, {"hw.toml": "[points]\n" + "".join(f"{e} = 10\n" for e in CHOSEN)})
    measured([*GRASSHOP, "nbgrader", "hw.toml", "--out", "source/hw/hw.ipynb"], course)
    measured([*NBGRADER, "generate_assignment", "hw"], course)
    grade = [*GRASSHOP, "grade", "submitted", "--assignment", "hw.toml", "--seed", "1", "--out"]
    print("| Grader | Submissions | Seconds | Each | Main process, MB | All processes, MB |")
    print("|:--|--:|--:|--:|--:|--:|")
    submit(course, range(20))
    report("`grasshop grade`", 20, *grade, "small")
    report("`nbgrader autograde`", 20, *NBGRADER, "autograde", "hw")
    measured([*NBGRADER, "export"], course)
    submit(course, range(20, 200))
    report("`grasshop grade`", 200, *grade, "large")
    report("the same again, unchanged", 200, *grade, "large")
    theirs = {row["student_id"]: float(row["score"]) for row in read_csv(course / "grades.csv")}
    ours = read_csv(course / "small/grades.csv")
    differing = [row for row in ours if theirs[row["student"]] != float(row["total"])]
    print(f"Equal totals: {20 - len(differing)} of 20. nbgrader's checks use other random seeds.")
    for row in differing:
        print(f"{row['student']}: {row['total']} against {theirs[row['student']]:g}")


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        main(Path(folder))

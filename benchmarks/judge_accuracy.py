"""The judge's verdicts on a batch of answers that it was not tuned to, and how long they take.

Run from the project's root: python benchmarks/judge_accuracy.py [BATCH.toml [SEED]]
It prints the feedback on each wrong answer under the fault that its author declared, to be read.
"""

import sys
import time
import tomllib
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from answers import SOLUTIONS, functions_of
from grasshop import check


def main(batch: Path, seed: int) -> None:
    answers = tomllib.loads(batch.read_text("utf-8"))
    true: dict[str, list[bool]] = {"right": [], "wrong": [], "worked": []}
    seconds: dict[str, list[float]] = {label: [] for label in true}
    for exercise, sources in answers.items():
        for name, source in (sources | {"worked": SOLUTIONS[exercise]}).items():
            label, start = name.partition("_")[0], time.perf_counter()
            report = check(exercise, *functions_of(exercise, source), seed=seed)
            seconds[label].append(time.perf_counter() - start)
            true[label].append((report.status == "right") == (label != "wrong"))
            if label == "wrong" or not true[label][-1]:
                print(name, source.partition("\n")[0], f"\n{report!r}\n")
    print("| Answers | True verdicts | Median seconds | Longest |\n|:--|--:|--:|--:|")
    for label, verdicts in [(label, own) for label, own in true.items() if own]:
        times = f"{median(seconds[label]):.1f} | {max(seconds[label]):.1f}"
        print(f"| {label} | {sum(verdicts)} of {len(verdicts)} | {times} |")


if __name__ == "__main__":
    default = Path(__file__).with_name("fresh_answers.toml")
    main(Path(sys.argv[1]) if sys.argv[1:] else default, int(sys.argv[2]) if sys.argv[2:] else 1)

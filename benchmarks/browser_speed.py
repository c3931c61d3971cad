"""How long a learner waits on the live site, and how much is fetched, in Chromium on loopback.

Run from the project's root: grasshop site DIR && python benchmarks/browser_speed.py DIR
"""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from answers import SOLUTIONS, functions_of
from answers.base import IMPORTS
from grasshop import check
from grasshop.cli.site import Files
from jupyter_lab import chromium
from live_site import exercise, hosting, task, visiting

GAP = "def my_gap(u, p):\n    g = 1\n    while u <= (1 - p) ** g:\n        g += 1\n    return g"
HOP = SOLUTIONS["w3"] + "my_hop = grass_hop_er"
# This is timed in the page, because the test driver looks for a change only now and then.
PRESS = """async (cell) => {
    const start = performance.now();
    cell.querySelector(".go").click();
    while (cell.dataset.status === "busy") await new Promise((go) => setTimeout(go, 10));
    if (cell.dataset.status !== "right") throw new Error(cell.innerText);
    return (performance.now() - start) / 1000;
}"""
sent: list[int] = []


def counting(handler: Files, source: Any, output: Any) -> None:
    sent.append(output.write(source.read()))


def verdict(cell: Any, code: str) -> float:
    cell.write(code)
    return cell.node.evaluate(PRESS)


def timed(work: Callable[[], Any]) -> float:
    start = perf_counter()
    work()
    return perf_counter() - start


def lesson_times(visitor: Any) -> dict[str, float]:
    """Return the seconds and megabytes for one visitor whose browser has nothing cached."""
    sent.clear()
    start = perf_counter()
    page = visitor.open("notebooks/04_grass_hopping")
    verdict(task(page, "4.2"), GAP)
    found = {"first verdict, from opening the link, s": perf_counter() - start}
    found["fetched for it, MB"] = sum(sent) / 1e6
    found["a later verdict on a number, s"] = verdict(task(page, "4.1"), 'task("4.1", p=0.067)')
    found["a later verdict on a function, s"] = verdict(task(page, "4.2"), GAP)
    found["a later verdict on a sampler, s"] = verdict(task(page, "4.3"), HOP)
    page.close()
    start = perf_counter()
    verdict(task(visitor.open("notebooks/04_grass_hopping"), "4.2"), GAP)
    return found | {"first verdict on the next page, s": perf_counter() - start}


def main(site: Path) -> None:
    Files.copyfile = counting
    runs, ratios = [], {}
    with hosting(site) as address:
        for _ in range(5):
            with chromium() as browser, visiting(browser, address) as visitor:
                runs.append(lesson_times(visitor))
        for name in runs[0]:
            values = [run[name] for run in runs]
            print(f"{name}: median {median(values):.2f}, most {max(values):.2f}", flush=True)
        with chromium() as browser, visiting(browser, address) as visitor:
            cell = exercise(visitor.open("exercises/w3_grass_hopping"), "w3")
            verdict(cell, SOLUTIONS["w3"])  # so that Python's start is left out
            for id, source in SOLUTIONS.items():
                inside = verdict(cell, f'{IMPORTS}{source}\ncheck("{id}", seed=1)')
                outside = timed(partial(check, id, *functions_of(id, source), seed=1))
                ratios[id] = (inside / outside, inside, outside)
                print(f"{id}: {inside:.2f} s in the page, {outside:.2f} s outside", flush=True)
    columns = [*zip(*ratios.values(), strict=True)]
    for name, values in zip(["ratio", "in the page, s", "outside, s"], columns, strict=True):
        print(f"check, {name}: median {median(values):.2f}, most {max(values):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())

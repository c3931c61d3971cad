"""Time from a parameter's change to its painted picture, in JupyterLab under Chromium.

Run from the project's root: python benchmarks/widget_latency.py
"""

import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from jupyter_lab import Tab, chromium, serve

SETUP = """
from grasshop.widgets import *
degrees = [2] * 8 + [3] * 8 + [4] * 5 + [6] * 7 + [10] * 4
K, uneven = [[0.99, 0.7], [0.7, 0.3]], [[0.9, 0.7], [0.4, 0.2]]
"""
# Each widget as a lesson sets it, and the control to change.
CASES = [
    ("Race(n=12, p=0.15)", "seed"),
    ("Race(model='kronecker', K=uneven, k=5)", "seed"),
    ("DiceTest()", "seed"),
    ("ModelExplorer(model='sbm', sizes=[4, 5])", "seed"),
    ("ModelExplorer(model='chung-lu')", "seed"),
    ("ModelExplorer(model='mixed', K=K, k=5, realised=2)", "seed"),
    ("ModelExplorer(model='bter', degrees=degrees, show='many')", "seed"),
    ("BallDrops(p=0.35)", "p"),
    ("BallDrops(model='chung-lu', show='rates')", "seed"),
    ("BallDrops(model='kronecker', show='rates')", "seed"),
    ("HopGaps()", "p"),
    ("KroneckerRegions()", "K row 0 column 0"),
    ("UnrankTree()", "rank"),
    ("ZOrder()", "digits k"),
    ("EdgeJourney()", "seed"),
    ("TriangleTest(network='miserables')", "seed"),
    ("TriangleTest(network='miserables', null='bter')", "seed"),
    ("TriangleTest(network='miserables', null='degrees')", "seed"),
]
CHANGE = """async (box, value) => {
    const frame = () => new Promise(requestAnimationFrame), start = performance.now();
    box.value = value;
    box.dispatchEvent(new Event("change"));
    while (box.closest(".gh").ariaBusy === "true") await frame();
    await frame();
    return performance.now() - start;
}"""


def main() -> None:
    with TemporaryDirectory() as home, serve(Path(home)) as server, chromium() as browser:
        cells = [SETUP, *(source for source, _ in CASES)]
        tab = Tab(browser, server, server.write("latency.ipynb", *cells))
        tab.run_all()
        print("| Widget | Median ms | Slowest of 15 |\n|:--|--:|--:|")
        for place, (source, label) in enumerate(CASES):
            box = tab.widget(place).get_by_label(label, exact=True)
            box.scroll_into_view_if_needed()
            whole = label in {"seed", "rank", "digits k"}
            values = [1 + (i + 2) % 5 if whole else 0.2 + i / 25 for i in range(15)]
            times = [box.evaluate(CHANGE, value) for value in values]
            print(f"| `{source}` | {median(times):.0f} | {max(times):.0f} |")


if __name__ == "__main__":
    main()

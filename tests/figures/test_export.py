from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

import lesson_lib as ll
from grasshop import widgets
from grasshop.cli import main


def dots(ax):
    return [(row, col) for col, row in ax.collections[2].get_offsets().tolist()]


def test_a_frame_shows_the_sampler_at_that_step():
    balls = ll.drops(ll.Block(64, 0.3, lambda i: divmod(i, 8)), 4)
    fallen = {drop.cell for drop, _ in zip(balls, range(5), strict=False)}
    assert set(dots(widgets.BallDrops(seed=4).still(5).axes[0])) == fallen
    rng = np.random.default_rng(4)
    first, second = (ll.grass_hop_er(6, 0.25, rng) for _ in range(2))
    hops = widgets.HopGaps(seed=4)
    assert dots(hops.still(2).axes[0]) == first[:2]
    assert dots(hops.still(len(first) + 1 + 3).axes[0]) == second[:3]
    path = widgets.ZOrder().still(6).axes[0].lines[0].get_xydata().tolist()
    assert [(row, col) for col, row in path] == list(map(ll.morton_decode, range(7)))
    assert ll.to_edges(widgets.KroneckerRegions().still(19).axes[1].images[0].get_array()) == [
        (7, 7)
    ]


@pytest.mark.parametrize(
    ("words", "frames"),
    [
        ("drops n=2 p=0.5 seed=4", 1 + len(list(ll.drops(ll.Block(4, 0.5, lambda i: i), 4)))),
        ("hops p=0", 1),
        ("regions K=.9,.5;.5,.2 k=1 merge=true", 3),
        ("z-order k=1 order=row-morton", 4),
    ],
)
def test_each_main_widget_exports(words, frames, tmp_path):
    widget, *parameters = words.split()
    for kind in ("gif", "svg", "pdf"):
        assert main(["figure", widget, str(tmp_path / f"new/it.{kind}"), *parameters]) == 0
    with Image.open(tmp_path / "new/it.gif") as gif:
        assert gif.n_frames == frames  # pillow would have merged equal frames
    assert ElementTree.parse(tmp_path / "new/it.svg").getroot().tag.endswith("svg")
    assert (tmp_path / "new/it.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("mine.gif", "mine.gif exists"),
        ("a.mp4", "must end in .gif"),
        ("a.gif --step 2", "one frame"),
        ("a.svg --step 99", "step must be a whole number from 0 to 19"),
        ("a.svg k=9", "k must be a whole number from 1 to 6"),
        ("a.svg n=3", "no parameter 'n'; it has K, k, merge"),
        ("a.svg 3", "NAME=VALUE"),
        ("a.svg merge=no", "merge must be True or False"),
    ],
)
def test_mistakes_are_named_and_write_nothing(words, complaint, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.gif").write_text("keep")
    assert main(["figure", "regions", *words.split()]) == 2
    assert complaint in capsys.readouterr().err
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"mine.gif": "keep"}

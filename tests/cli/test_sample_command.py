import errno
from pathlib import Path

import numpy as np
import pytest

import lesson_lib as ll
from grasshop.cli import main


@pytest.mark.parametrize(
    ("words", "model", "name"),
    [
        ("er --n 1e3 --p .05", ll.ErdosRenyi(1000, 0.05), "a.txt"),
        (
            "sbm --sizes 30,50 --Q .7,.1;.1,.4",
            ll.BlockModel([30, 50], [[0.7, 0.1], [0.1, 0.4]]),
            "a.csv",
        ),
        ("chung-lu --degrees @d.txt --clip", ll.ChungLu([5, 1, 2.5], True), "a.csv.gz"),
        (
            "kronecker --K [[.9,.5],[.5,.2]] --k 8",
            ll.Kronecker([[0.9, 0.5], [0.5, 0.2]], 8),
            "a.gz",
        ),
        (
            "mixed --K 1,.8;.8,.5 --k 6 --realised 2",
            ll.MixedKronecker([[1, 0.8], [0.8, 0.5]], 6, 2),
            "a.txt",
        ),
        ("gnm --n 1e6 --m 50", ll.FixedEdges(10**6, 50), "a.txt"),
        ("er --n 5 --p 0", ll.ErdosRenyi(5, 0), "a.txt"),
        ("er --n 1e9 --p 1e-17", ll.ErdosRenyi(10**9, 1e-17), "a.txt"),
        ("bter --degrees 2,3,2,2 --clustering .5", ll.BTER([2, 3, 2, 2], 0.5), "a.txt"),
        (
            "multifractal --n 50 --K 1,.8;.8,.5 --k 3 --lengths .3,.7",
            ll.Multifractal(50, [[1, 0.8], [0.8, 0.5]], 3, [0.3, 0.7]),
            "a.txt",
        ),
    ],
)
def test_the_sample_command(words, model, name, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "d.txt").write_text("5\n1\n2.5\n", encoding="utf-16")
    command = ["sample", *words.split(), "--seed", "4", "--undirected", "--out", name]
    assert main(command) == 0
    network = ll.read_edges(name)
    assert np.array_equal(network.edges, model.sample(4, directed=False))
    assert network.num_nodes == model.num_nodes
    assert main(command) == 2
    assert "exists" in capsys.readouterr().err


def sample_to(path):
    return main(["sample", "er", "--n", "300", "--p", ".5", "--seed", "1", "--out", str(path)])


def during_the_sample(monkeypatch, action):
    def sample_chunks(*_, **__):
        yield np.array([[0, 1]])
        action()

    monkeypatch.setattr(ll.ErdosRenyi, "sample_chunks", sample_chunks)


@pytest.mark.parametrize("name", ["a.txt", "a.gz"])
def test_a_failed_write_leaves_nothing_and_can_be_tried_again(name, tmp_path, capsys):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, limits[1]))
    try:
        status = sample_to(tmp_path / name)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert status == 2
    assert f"File too large: '{tmp_path / name}'" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
    assert sample_to(tmp_path / name) == 0
    assert list(tmp_path.iterdir()) == [tmp_path / name]


def test_ctrl_c_leaves_nothing(tmp_path, monkeypatch):
    def interrupt():
        raise KeyboardInterrupt

    during_the_sample(monkeypatch, interrupt)
    assert sample_to(tmp_path / "a.txt") == 130
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("has_links", [True, False])
def test_a_file_that_appears_meanwhile_is_kept(has_links, tmp_path, monkeypatch):
    def without_links(*_):
        raise PermissionError(errno.EPERM, "Operation not permitted")

    if not has_links:
        monkeypatch.setattr(Path, "hardlink_to", without_links)
    during_the_sample(monkeypatch, lambda: (tmp_path / "a.txt").write_text("mine"))
    assert sample_to(tmp_path / "a.txt") == 2
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.txt": "mine"}
    assert sample_to(tmp_path / "b.txt") == 0
    assert (tmp_path / "b.txt").read_text().endswith("0\t1\n")

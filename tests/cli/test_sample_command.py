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

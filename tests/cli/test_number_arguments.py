import pytest

from grasshop.cli.numbers import read_list, read_matrix


def saved(folder, text, encoding="utf-8"):
    """Write `text` to a file, and return the @FILE argument that names it."""
    (folder / "numbers.csv").write_bytes(text.encode(encoding))
    return f"@{folder / 'numbers.csv'}"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        ".7,.1;.2,.6",
        ".7, .1;\n.2, .6;\n",
        "[[0.7, 0.1],\n [0.2, 0.6]]",
        "0.7\t0.1\r0.2\t0.6\r",
        '# Q\n"0.7","0.1",\r\n,,\r\n0.2,0.6,\r\n',
        "sep=;\nleft;right\n0,7;0,1\n;\n0,2;0,6\n",
    ],
)
def test_a_matrix_as_people_save_it(tmp_path, text, encoding):
    assert read_matrix("--Q", saved(tmp_path, text, encoding)) == [[0.7, 0.1], [0.2, 0.6]]


def test_a_heading_is_skipped_with_a_message(tmp_path, capsys):
    assert read_list("--degrees", saved(tmp_path, "degree\n3\n2.5\n")) == [3, 2.5]
    assert "heading: 'degree'" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no numbers"),
        ("node,degree\n0,3\n1,2\n", "one row or one column"),
        ("3\n#DIV/0!\n2\n", "line 2"),
        ("2,5\n3\n", ". for decimals"),
        ("3\n\nn/a\n2\n", "'n/a' .line 3"),
    ],
)
def test_a_doubtful_list_is_refused(tmp_path, text, words):
    with pytest.raises(ValueError, match=words):
        read_list("--degrees", saved(tmp_path, text))

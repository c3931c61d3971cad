"""The HTML of the class page and of the feedback pages."""

import pytest

from submissions import notebook, write

TAG = "<x-tag>"
TOML = f'title = "{TAG}"\n[points]\np14 = 5\n[written]\np14 = 2\n'


@pytest.mark.parametrize(("size", "words"), [(1, "1 submission,"), (2, "2 submissions,")])
def test_the_submissions_are_counted(size, words, quick_grade, tmp_path):
    folder = write(tmp_path / "class", {f"s{i}.py": "# w4 earns 7" for i in range(size)})
    quick_grade(folder, "--only", "w4", out=tmp_path / "out")
    assert words in (tmp_path / "out/class.html").read_text("utf-8")


def test_no_text_from_a_student_or_a_marker_becomes_a_tag(quick_grade, tmp_path):
    code = f"def count_by_first_symbol(seq):\n    return '{TAG}'"
    answer = f"**Written answer to p14.** {TAG} $\\text{{{TAG}}}$ ![]({TAG[:-1]})"
    name = "O'Hara & co"
    files = {
        "hw.toml": TOML,
        f"class/{name}/hw.ipynb": notebook(code, [answer], f"print('{TAG}')"),
        f"class/{name}/notes.txt": TAG,
        "out/marks.csv": f"student,p14 comment,p14 override,p14 reason\n{name},{TAG},1,{TAG}",
    }
    write(tmp_path, files)
    quick_grade(tmp_path / "class", "--assignment", tmp_path / "hw.toml", out=tmp_path / "out")
    pages = [path.read_text("utf-8") for path in tmp_path.glob("out/**/*.html")]
    assert len(pages) == 2
    for page in pages:
        assert "<x-tag" not in page
        assert name not in page
        assert page.count("&lt;x-tag&gt;") >= 8
        assert "&amp;lt;" not in page  # nothing is escaped twice

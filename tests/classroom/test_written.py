"""The marker sees all that a student wrote, drew or attached."""

import json
import re
from base64 import b64encode
from io import BytesIO

import pytest
from PIL import Image

from answers import RIGHT
from grasshop.classroom.assignment import parse_assignment
from grasshop.classroom.intake.collecting import collect
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.similarity import SOLUTION, alike
from grasshop.classroom.marks.written_answers import written_answer
from grasshop.classroom.reports.markdown_html import prose_html
from grasshop.classroom.reports.written_html import Writing
from grasshop.course.handouts import handout
from grasshop.exercises.exercise_files import PLACEHOLDER, solution_and_stub
from submissions import write

Image.new("RGB", (9, 9)).save(_png := BytesIO(), "png")
PNG = b64encode(_png.getvalue()).decode()
SHEET = handout(parse_assignment("[points]\np03=1\np14=1\nw4=1\n[written]\np03=1\np14=1", str))


def text(source, **more):
    return {"cell_type": "markdown", "source": source} | more


def code(source, *outputs):
    return {"cell_type": "code", "source": source, "outputs": [{"data": data} for data in outputs]}


def shown(folder, change, exercise="p14", files=None):
    """Return the HTML of the written answer in an edited handout, or None if it has no answer.

    `change(cells, at)` edits the handout's cells, where `at` is the index of the answer's cell.
    """
    cells = json.loads(json.dumps(SHEET))["cells"]
    change(cells, next(i for i, c in enumerate(cells) if f"answer to {exercise}" in c["source"]))
    write(folder / "class/ann", {"hw.ipynb": json.dumps({"cells": cells}), **(files or {})})
    written = written_answer(Work(collect([folder / "class"], folder)[0].entries), exercise)
    return Writing(written).html() if written.answered else None


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ([text("![a](attachment:my%20p.png)", attachments={"my p.png": {"image/png": PNG}})], PNG),
        ([text("", attachments={"p.png": {"image/png": PNG}})], PNG),
        ([text(f"![image.png](data:image/png;base64,{PNG})")], f"src='data:image/png;base64,{PNG}"),
        (
            [text(f'<img width="9" src="data:image/png;base64,{PNG}">')],
            f"src='data:image/png;base64,{PNG}",
        ),
        ([code("plot()", {"image/png": PNG, "text/plain": "<Figure>"})], PNG),
        ([code("plot()", {"image/svg+xml": "<svg></svg>"})], "data:image/svg+xml"),
        ([code("x = 1"), text("## My proof"), text("And so on.")], "And so on."),
        ([code("# it adds to 1", {"text/plain": "0.25 s"})], "0.25 s"),
        ([{"cell_type": "raw", "source": "Raw words"}], "Raw words"),
        ([text("![](C:\\photos\\proof.jpg)")], "a picture that was not handed in"),
    ],
)
def test_what_follows_the_question(tmp_path, cells, expected):
    assert expected in shown(
        tmp_path, lambda all, at: all.__setitem__(slice(at + 1, at + 1), cells)
    )


def test_what_is_written_in_other_places(tmp_path):
    def change(cells, at):
        cells[at - 1]["source"] += " In the question."
        cells[at]["source"] = cells[at]["source"].replace(PLACEHOLDER, "In its place.")
        cells.insert(at - 1, text("Above it."))
        cells.append(text("At the very end."))

    html = shown(tmp_path, change, files={"proof.JPG": _png.getvalue(), "notes.txt": "In a file."})
    words = ["Above it.", "In the question.", "In its place.", "At the very end.", "In a file."]
    assert re.findall("|".join(words), html) == words
    assert (html.count("<img"), "Show by algebra" in html) == (1, False)


def test_the_plot_of_our_own_cell_is_shown_but_an_untouched_sheet_has_no_answer(tmp_path):
    def run_the_plot(cells, at):
        cells[at - 2]["outputs"] = [{"data": {"image/png": PNG}}]

    assert PNG in shown(tmp_path, run_the_plot, "p03")
    assert shown(tmp_path, lambda *_: None, "p03") is shown(tmp_path, lambda *_: None) is None


@pytest.mark.parametrize(
    "tex",
    [
        r"So \begin{align}a &= b\\ &= c\end{align} holds",
        "$$\n\\begin{aligned}a &= b\\\\\n\n&= c\\end{aligned}\n$$",
        r"\begin{equation}\begin{split}a &= b\\ &= c\end{split}\label{x}\end{equation}",
        r"\[\begin{gather*}a = b\\ b = c\end{gather*}\]",
        r"\(f = \begin{cases}a \\ b\end{cases}\)",
    ],
)
def test_maths_is_typeset_as_jupyter_would(tex):
    html = prose_html(tex)
    assert (html.count("<mtr"), "\\" in html, "&amp;" in html) == (2, False, False)


def test_a_disguised_copy_is_listed_but_starter_code_and_short_answers_are_not():
    solution, starter = solution_and_stub("w5")
    own = RIGHT["w5"]["shares"]
    disguised = (
        own.replace("left", "pool")
        .replace("    for l", "    # mine\n\n    for l")
        .replace(":\n", ':\n    """Mine."""\n', 1)
    )
    answers = {"a": own, "b": RIGHT["w5"]["cached, and recursive"], "c": disguised}
    answers["d"] = solution.replace("rest", "others")
    assert [g.students for g in alike("w5", answers, solution, starter)] == [
        [SOLUTION, "d"],
        ["a", "c"],
    ]
    for exercise, which in [("p08", 1), ("w8", 0)]:
        both = solution_and_stub(exercise)
        assert alike(exercise, dict.fromkeys("ab", both[which]), *both) == []

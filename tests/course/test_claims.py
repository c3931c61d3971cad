"""The prose says only what the computations give, and its words, routes and slides agree."""

import re
from math import ceil

import nbformat
import pytest

import lesson_lib as ll
from claims import claims_of, code, figures_in, prose
from grasshop.course.student_copy import fingerprint
from grasshop.exercises.exercise_files import listings, written_parts
from grasshop.locations import course_root
from grasshop.practice.course_map import LESSONS, ROUTES, lessons_for
from grasshop.practice.task_help import all_help
from grasshop.site.decks import slides_in

ROOT = course_root()
PATHS = sorted(ROOT.glob("notebooks/*.ipynb"))[: len(LESSONS) + 1]
each_lesson = pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)


def read(path):
    return nbformat.read(path, as_version=4)


def typed_in(source):
    numbers = re.findall(r"\d[\d_]*(?:\.\d+)?", source)
    return {f"{int(n):,}" if n.isdigit() else n for n in (n.replace("_", "") for n in numbers)}


@each_lesson
def test_each_figure_in_the_prose_is_held(path, executed):
    notebook = executed(path)
    says, holds = notebook.metadata.claims
    assert [words for words in says if words not in prose(notebook)] == []
    assert [condition for condition, true in holds.items() if not true] == []
    known = figures_in(" ".join([*says, claims_of(path).get("given", "")]))
    assert figures_in(prose(notebook)) - known - typed_in(code(notebook)) == set()


@each_lesson
def test_each_figure_on_the_slides_is_the_lessons_or_is_held(path, executed):
    lesson, slides = read(path), executed(deck := ROOT / "slides" / path.name)
    says, holds = slides.metadata.claims
    assert [words for words in says if words not in prose(slides)] == []
    assert [condition for condition, true in holds.items() if not true] == []
    known = figures_in(" ".join([*says, claims_of(deck).get("given", ""), prose(lesson)]))
    assert figures_in(prose(slides)) - known - typed_in(code(lesson) + code(slides)) == set()


@each_lesson
def test_each_slide_has_notes_with_its_minutes_and_a_name_of_its_own(path):
    slides = slides_in(read(ROOT / "slides" / path.name))
    assert [
        s.title for s in slides if not re.match(r"\*\*[\d½]+ min\.\*\* (\S+\s){8}", s.notes)
    ] == []
    assert len({slide.id for slide in slides}) == len(slides)


def test_the_model_report():
    families, report = ll.example_network("florentine"), written_parts()["r1"].answer
    for model in (ll.FixedEdges(15, 20), ll.fit_chung_lu(families), ll.fit_degrees(families)):
        test = ll.null_test(families, model, ll.degree_assortativity, rng=0, tail="both")
        assert f"−{-test.null.mean():.2f} ± {test.null.std():.2f} | {test.p_value:.2f}" in report
    assert f"is −{-test.observed:.2f}" in report


@each_lesson
def test_slides_keep_up_with_their_lesson(path):
    lesson, slides = read(path), read(ROOT / "slides" / path.name)
    stamp = fingerprint(path)
    assert stamp in code(slides), f"see that the slides still agree, and then write {stamp} in them"
    assert {*re.findall(r"Quiz\(.+?\)", code(slides))} == {
        *re.findall(r"Quiz\(.+?\)", code(lesson))
    }
    texts = ["\n".join(slide.steps) for slide in slides_in(slides)]
    for listing in re.findall(r"(?s)```python\n(.*?)\n```", "\n".join(texts)):
        assert listing in code(lesson) + "".join(one.answer for one in all_help().values())
    numbers = [re.match(r"## <small>(\d+)</small> \w", text)[1] for text in texts[1:]]
    assert numbers == [str(number) for number in range(2, len(texts) + 1)]
    assert slides.cells[-2].cell_type == "markdown", "the deck shows no picture on its last slide"
    assert f"(../slides/{path.name})" in prose(lesson)
    assert not re.search('slideshow|class="slide"', path.read_text("utf-8"))


@pytest.mark.parametrize("number", LESSONS)
def test_a_lesson_refers_back_only_to_those_that_it_builds_on(number):
    mentioned = map(int, re.findall(r"[Ll]esson (\d+)", prose(read(PATHS[number]))))
    assert {other for other in mentioned if other < number} <= {*lessons_for([number])}


def test_the_teaching_guide_gives_the_routes_and_sets_only_their_exercises():
    guide = (ROOT / "docs/teaching.md").read_text("utf-8")
    after = {one.id: int(one.lesson[:2]) for one in listings()}
    for name, goals in ROUTES.items():
        lessons, exercises = re.search(rf"(?m)^\| {name} \| (.+?) \|.*\| (.+?) \|$", guide).groups()
        assert [*map(int, lessons.split(","))] == lessons_for(goals)
        assert {after[id] for id in exercises.split(", ")} <= {*lessons_for(goals)}


def test_the_lecture_plan_names_real_slides_and_takes_their_minutes():
    guide = (ROOT / "docs/teaching.md").read_text("utf-8")
    plan = re.findall(r"(?m)^\| (\d+) \| (\d+) \| (.+?) \| (.+?) \|$", guide)
    assert 45 <= sum(int(minutes) for minutes, *_ in plan) <= 50
    for minutes, number, first, last in plan:
        slides = slides_in(read(ROOT / "slides" / PATHS[int(number)].name))
        titles = [slide.title for slide in slides]
        shown = slides[titles.index(first) : titles.index(last) + 1]
        times = [re.match(r"\*\*(\S+)", slide.notes)[1].replace("½", ".5") for slide in shown]
        assert int(minutes) == ceil(sum(map(float, times))), first


def test_each_term_of_the_glossary_is_defined_where_it_says():
    glossary = read(ROOT / "notebooks/16_glossary.ipynb").cells[0].source
    entries = re.findall(r"(?m)^\| \*\*(.+?)\*\* \|.*\| \[(\d+)\]", glossary)
    assert len(entries) > 50
    for term, number in entries:
        bold = " ".join(re.findall(r"\*\*(.+?)\*\*", prose(read(PATHS[int(number)]))))
        assert term.lower() in bold.lower()

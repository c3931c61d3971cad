"""A learner's work on the live site is kept, can leave, and can come back."""

import csv
import json
import shutil
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

from answers import SOLUTIONS
from grasshop.cli import main
from grasshop.site import build, downloads, pages
from live_site import PHONE, cell_with, exercise, hosting, task, visiting

pytestmark = pytest.mark.slow
LESSON, EXERCISE = "notebooks/04_grass_hopping", "exercises/p01_overhead"
STORED = Path(__file__).with_name("work-version-1.json")


def download(page, button, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).first.click()
    started.value.save_as(file := folder / started.value.suggested_filename)
    return file


def upload(page, content):
    file = {"name": "work.json", "mimeType": "application/json", "buffer": content}
    page.locator(".invitation input[type=file]").set_input_files(file)
    return page.locator(".invitation").get_by_role("status")


def written(page):
    return page.get_by_label("Your written answer")


def test_work_survives_two_tabs_and_a_reload_and_shows_on_the_map(visitor):
    first, second, start = visitor.open(LESSON), visitor.open(LESSON), visitor.open("index")
    assert task(first, "4.1").run('task("4.1", p=0.067)') == "right"
    task(second, "4.2").write("# from the second tab")
    cell_with(first, "coins = ").write("coins = []")
    for page in (first, second, visitor.open(LESSON)):
        expect(task(page, "4.1").editor).to_contain_text("0.067")
        expect(task(page, "4.2").editor).to_have_text("# from the second tab")
        expect(cell_with(page, "coins = ").node).to_contain_text("from before your change")
    expect(start.get_by_role("img", name="task 4.1: done")).to_be_visible()
    expect(start.get_by_role("img", name="task 4.2: not done")).to_be_visible()


def test_a_reset_can_be_undone_even_after_a_reload(visitor):
    page = visitor.open(LESSON)
    cell = task(page, "4.1")
    cell.write("mine")
    cell.button("Reset").click()
    page.reload()
    expect(cell.editor).to_have_text('task("4.1", p=0.2)')
    cell.button("Undo the reset").click()
    expect(cell.editor).to_have_text("mine")


def test_work_survives_a_site_whose_cells_have_changed(browser, site, tmp_path):
    shutil.copytree(site, copy := tmp_path / "course")
    with hosting(copy) as address, visiting(browser, address) as visitor:
        page = visitor.open(LESSON)
        task(page, "4.1").write("my answer")
        (plain := cell_with(page, "coins = ")).write("my experiment")
        ids = [cell.node.get_attribute("data-cell") for cell in (task(page, "4.1"), plain)]
        html = (copy / f"{LESSON}.html").read_text("utf-8")
        rebuilt = html.replace(ids[0], "new-0").replace(ids[1], "new-1")
        (copy / f"{LESSON}.html").write_text(rebuilt, "utf-8")
        page.goto(f"{address}{LESSON}.html?again")
        expect(task(page, "4.1").editor).to_have_text("my answer")
        expect(page.locator("details", has_text="no longer has")).to_contain_text("my experiment")


def test_a_downloaded_notebook_is_graded(visitor, tmp_path):
    page = visitor.open(EXERCISE)
    exercise(page, "p01").write(SOLUTIONS["p01"])
    written(page).fill("Expand $\\ln(1 - p)$ as a <series>.")
    file = download(page, "Download as a notebook", tmp_path)
    nbformat.validate(nbformat.read(file, as_version=4))
    assert main(["grade", str(file), "--out", str(tmp_path / "out"), "--only", "p01"]) == 0
    (row,) = csv.DictReader((tmp_path / "out/grades.csv").read_text("utf-8-sig").splitlines())
    assert float(row["p01"]) == 10
    marked = "".join(one.read_text("utf-8") for one in tmp_path.glob("out/**/*.html"))
    assert "as a &lt;series&gt;" in marked


def test_work_moves_to_another_machine_and_overwrites_nothing(visitor, browser, address, tmp_path):
    page = visitor.open(EXERCISE)
    exercise(page, "p01").write("at home")
    written(page).fill("Ça suffit.")
    exported = download(page, "Export all my work", tmp_path).read_bytes()
    with visiting(browser, address, PHONE, has_touch=True) as other:
        page = other.open(EXERCISE)
        cell = exercise(page, "p01")
        cell.write("on the bus")
        expect(upload(page, exported)).to_contain_text("other text for code of exercise p01")
        expect(written(page)).to_have_value("Ça suffit.")
        expect(cell.editor).to_have_text("on the bus")
        cell.button("Show my other version").tap()
        expect(cell.editor).to_have_text("at home")
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_first_version_of_the_file_opens_however_it_was_saved(visitor, encoding):
    page = visitor.open(EXERCISE)
    saved = STORED.read_text("utf-8").replace("\n", "\r\n").encode(encoding)
    expect(upload(page, saved)).to_have_text("Your work is imported.")
    expect(exercise(page, "p01").editor).to_have_text("# café")
    expect(visitor.open("index").get_by_role("img", name="task 4.1: done")).to_be_visible()


def test_a_file_that_is_not_ours_changes_nothing(visitor):
    page, work = visitor.open(EXERCISE), json.loads(STORED.read_bytes())
    for content, reason in [
        ("[1, 2", "is not a file that"),
        (json.dumps({"cells": []}), "is not a file that"),
        (json.dumps(work | {"version": 2}), "newer version"),
        (json.dumps(work | {"items": work["items"] | {"<b>": 7}}), '"<b>" is damaged'),
    ]:
        expect(upload(page, content.encode())).to_contain_text(reason)
        assert page.evaluate("Object.keys(localStorage).filter(k => k.includes('grasshop'))") == []


def test_a_browser_that_stores_nothing_is_reported_at_once(visitor, tmp_path):
    refuse = "Storage.prototype.setItem = (key) => { if (key !== 'theme') throw new Error('full') }"
    visitor.context.add_init_script(refuse)
    page = visitor.open(EXERCISE)
    expect(page.get_by_role("alert")).to_contain_text("does not let the page store your work")
    exercise(page, "p01").write("rescue me")
    assert "rescue me" in download(page, "Export all my work", tmp_path).read_text("utf-8")


def test_python_is_fetched_only_when_needed_and_only_once(visitor):
    fetched = []
    visitor.context.on("request", lambda request: fetched.append(request.url.split("/")[-1]))
    page = visitor.open(EXERCISE)
    assert "numpy.zip" not in fetched
    visitor.context.route("**/numpy.zip", lambda route: route.abort(), times=1)
    assert exercise(page, "p01").run() == "unavailable"
    assert "Python could not start" in exercise(page, "p01").said
    assert exercise(page, "p01").run() == "not started"
    fetched.clear()
    assert task(visitor.open(LESSON), "4.1").run() == "not started"
    assert "main.js" in fetched
    assert [name for name in fetched if name.endswith((".zip", ".wasm"))] == []


def test_without_the_downloads_the_site_is_read_only(browser, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(downloads, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr(pages, "execute", lambda notebook: None)
    monkeypatch.setattr(build, "listings", list)
    monkeypatch.setattr(build, "api_pages", dict)
    assert main(["site", str(tmp_path / "site")]) == 0
    assert "read-only, because npm is not installed" in capsys.readouterr().out
    with hosting(tmp_path / "site") as address, visiting(browser, address) as visitor:
        page = visitor.context.new_page()
        page.goto(f"{address}{LESSON}.html")
        expect(page.locator(".invitation")).to_contain_text("built without Python")
        expect(task(page, "4.1").node).to_have_text('task("4.1", p=0.2)')

"""Marking on the class page, in a real browser."""

from pathlib import Path

from playwright.sync_api import expect

from small_class import uploaded
from submissions import W8, grade, notebook, write

MARKUP = "<img src=x onerror=alert(1)>"
OHARA = "O'Hara & co"


def test_marking_by_keyboard_survives_a_closed_tab_and_reaches_the_students(browser, tmp_path):
    raises = (
        f"def count_by_first_symbol(seq):\n    print('{MARKUP}')\n    raise KeyError('{MARKUP}')"
    )
    answer = [f"**Written answer to p14.** `{MARKUP}` so $\\frac{{T c}}{{k}}$"]
    files = {f"{OHARA}.ipynb": notebook(raises, answer), "=ann.ipynb": notebook(W8, answer)}
    words, out = [write(tmp_path / "class", files), "--only", "w8,p14"], tmp_path / "out"
    assert grade(*words, out=out)["'=ann"]["possible"] == "20"
    context, requests = browser.new_context(offline=True), []
    context.on("request", lambda request: requests.append(request.url))

    def opened(tab):
        page = context.new_page()
        page.on("pageerror", lambda error: requests.append(error.stack))
        page.goto((out / "class.html").as_uri())
        page.get_by_role("link", name=tab).click()
        expect(page.get_by_role("link", name=tab)).to_have_attribute("aria-current", "page")
        return page

    def regraded(page):
        with page.expect_download() as saved:
            page.keyboard.press("Control+s")
        saved.value.save_as(out / "marks.csv")
        page.close()
        return grade(*words, out=out)

    page = opened("Mark p14")
    expect(page.locator("article mfrac")).to_have_count(2)
    page.keyboard.type("3\n")
    expect(page.get_by_text("Give a number from 0 to 2.")).to_be_visible()
    for keys in ["Backspace", "2", "Tab", *'=Say "why"', "Enter", *"1,5", "Alt+1", "Enter"]:
        page.keyboard.press(keys)
    page.close()
    page = opened("Mark p14")
    expect(page.get_by_text("2 of 2 marked")).to_be_visible()
    page.get_by_role("link", name="w8 code").click()
    page.get_by_role("textbox", name=f"Override for {OHARA}").fill("4")
    page.keyboard.press("Control+s")
    expect(page.get_by_text("An override needs a reason.")).to_be_visible()
    page.get_by_role("textbox", name=f"Reason for {OHARA}").fill(MARKUP)
    rows = regraded(page)
    assert [(row["w8"], row["p14"], row["possible"]) for row in rows.values()] == [
        ("10", "2", "22"),
        ("4", "1.5", "22"),
    ]

    page = opened("Overview")
    expect(page.get_by_text("The grades include everything here.")).to_be_visible()
    page.get_by_role("link", name=OHARA).click()
    expect(page.get_by_text("Your written answer: 1.5 of 2")).to_be_visible()
    expect(page.get_by_text('=Say "why"', exact=True)).to_be_visible()
    assert page.locator("main").text_content().count(MARKUP) >= 4

    write(words[0], {"=ann.ipynb": notebook(W8, ["**Written answer to p14.** New."])})
    assert "changed since" in grade(*words, out=out)["'=ann"]["note"]
    page = opened("Mark p14")
    expect(page.get_by_text("The answer has changed since")).to_be_visible()
    page.keyboard.press("Enter")
    assert "changed since" not in regraded(page)["'=ann"]["note"]
    assert [url for url in requests if not url.endswith(".html")] == []
    context.close()


def test_stale_tabs_and_a_second_marker_lose_nothing(browser, run):
    """Each browser context is one marker's browser, with its own storage."""
    run("in late --assignment hw.toml --gradebook book.csv")
    ours, theirs = browser.new_context(offline=True), browser.new_context(offline=True)

    def opened(context):
        page = context.new_page()
        page.goto(Path("out/class.html").resolve().as_uri())
        page.get_by_role("link", name="Mark p14").click()
        return page

    def give(page, name, mark):
        """Type a mark, save over marks.csv and grade. Return what the command says."""
        page.get_by_role("textbox", name=f"Mark for {name}").fill(mark)
        with page.expect_download() as saved:
            page.keyboard.press("Control+s")
        saved.value.save_as("out/marks.csv")
        return run("--gradebook book.csv").said

    second_marker = opened(theirs)
    give(opened(ours), "Bo Marsh", "1")
    tab, stale_tab = opened(ours), opened(ours)
    give(tab, "Bo Marsh", "2")
    tab.reload()
    give(stale_tab, "Ada Quill", "0")
    assert uploaded() == {"1": "12", "2": "11"}

    give(second_marker, "Ada Quill", "0")  # the two markers agree
    assert uploaded() == {"1": "12", "2": "11"}
    assert "two different entries: p14 (2 | 0.5)" in give(second_marker, "Bo Marsh", "0.5")
    assert uploaded() == {"1": "12"}
    tab.reload()
    expect(tab.get_by_text("Two different entries were saved: 2 | 0.5.")).to_be_visible()
    give(tab, "Bo Marsh", "1.5")
    give(second_marker, "Ada Quill", "1")  # this tab still shows 0.5 for Bo
    assert uploaded() == {"1": "13", "2": "10.5"}
    ours.close()
    theirs.close()

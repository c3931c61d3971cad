from playwright.sync_api import expect

from submissions import W8, grade, notebook, write

MARKUP = "<img src=x onerror=alert(1)>"


def test_marks_typed_on_the_class_page_reach_the_grades(browser, tmp_path):
    raises = (
        f"def count_by_first_symbol(seq):\n    print('{MARKUP}')\n    raise KeyError('{MARKUP}')"
    )
    answer = [f"**Written answer to p14.** {MARKUP} so $\\frac{{T c}}{{k}}$"]
    files = {"O'Hara & co.ipynb": notebook(raises, answer), "ann.ipynb": notebook(W8, answer)}
    words, out = [write(tmp_path / "class", files), "--only", "w8,p14"], tmp_path / "out"
    assert grade(*words, out=out)["ann"]["possible"] == "20"

    page, requests = browser.new_page(offline=True), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((out / "class.html").as_uri())
    expect(page.locator("article mfrac")).to_have_count(2)
    page.get_by_label("O'Hara & co").fill("1.5")
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save marks.csv").click()
    saved.value.save_as(out / "marks.csv")
    row = grade(*words, out=out)["O'Hara & co"]
    assert (row["p14"], row["possible"]) == ("1.5", "22")

    page.reload()
    expect(page.get_by_label("O'Hara & co")).to_have_value("1.5")
    page.get_by_role("link", name="O'Hara & co").click()
    expect(page.get_by_text("Your written answer: 1.5 of 2")).to_be_visible()
    assert page.locator("main").text_content().count(MARKUP) >= 4
    assert all(url.endswith(".html") for url in requests)
    page.close()

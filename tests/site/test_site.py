"""`grasshop site`, built once and then read from disk, with no kernel and no network."""

import re
from html import unescape
from importlib import import_module
from urllib.parse import unquote

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import lesson_lib as ll
from grasshop.cli import main
from grasshop.exercises.exercise_files import listings
from grasshop.locations import course_root
from grasshop.site import build, pages
from grasshop.site.api import PUBLIC_MODULES
from grasshop.site.publishing import publish
from live_site import PHONE, visit
from widget_driver import Driver

pytestmark = pytest.mark.slow
LESSONS = [f"notebooks/{path.stem}" for path in sorted(course_root().glob("notebooks/*.py"))[1:]]
PAGES = [  # every lesson, and a sample of the plainer pages
    "index",
    *LESSONS,
    *(f"exercises/{path.stem}" for path in sorted(course_root().glob("exercises/*.py"))[::17]),
    *(f"docs/{path.stem}" for path in sorted(course_root().glob("docs/*.md"))[::4]),
    "api/grasshop",
]


def serious_findings(page):
    found = (
        Axe()
        .run(page, options={"preload": False, "resultTypes": ["violations"]})
        .response["violations"]
    )
    serious = [v for v in found if v["impact"] in ("serious", "critical")]
    return {v["id"]: [node["html"][:120] for node in v["nodes"][:3]] for v in serious}


def test_no_link_is_broken_or_leads_outside(site):
    texts = {page: page.read_text("utf-8") for page in site.rglob("*.html")}
    for name in ("docs/*.md", "notebooks/[!0]*.py", "notebooks/0[!0]*.py", "exercises/*.py"):
        sources = (path.relative_to(course_root()) for path in course_root().glob(name))
        assert {site / source.with_suffix(".html") for source in sources} <= texts.keys()
    for page, text in texts.items():
        assert 'class="xref myst"' not in text, page  # a link that Sphinx could not resolve
        for link in re.findall(r'(?:href|src)="(?!https://|data:)([^"]*)"', text):
            path, _, anchor = unquote(unescape(link)).partition("#")
            target = (page.parent / path.partition("?")[0]).resolve() if path else page
            assert target.is_file(), (page, link)
            assert not anchor or f'id="{anchor}"' in texts[target], (page, link)


def assert_every_offered_setting_draws(page):
    page.locator(".gh-examples button").evaluate_all("""buttons => buttons.forEach(button => {
        button.click();
        if (!button.closest(".gh").querySelector(".gh-caption").textContent) throw "blank";
    })""")
    stored = page.locator(".widget > script").evaluate_all("""all => all.flatMap(script => {
        const data = JSON.parse(script.textContent);
        return (data.examples ?? []).map(([, given]) => !!new WidgetModel(data).find(given));
    })""")
    assert all(stored)


@pytest.mark.parametrize("name", PAGES)
def test_a_page_reads_well_on_a_phone_and_its_settings_draw(browser, site, name):
    with visit(browser, site, name, PHONE) as page:
        page.locator(".gh-skip").evaluate_all("all => all.forEach(button => button.click())")
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE[0]
        assert page.locator(".widget > .gh").count() == page.locator(".widget").count()
        assert page.locator(".math mjx-container").count() == page.locator(".math").count()
        assert page.locator("mjx-merror").count() == 0
        assert "$" not in "".join(page.locator("article :is(p, td)").all_inner_texts())
        for alt in page.locator("article img").evaluate_all("all => all.map(img => img.alt)"):
            assert len(alt.split()) >= 3, alt
        assert serious_findings(page) == {}
        assert_every_offered_setting_draws(page)


def test_the_reference_has_every_public_name(site):
    reference = "".join(page.read_text("utf-8") for page in site.glob("api/*.html"))
    names = [f"{m}.{name}" for m in PUBLIC_MODULES for name in import_module(m).__all__]
    assert [name for name in names if f'id="{name}"' not in reference] == []
    assert "Parameters" in reference


def test_a_tall_widget_keeps_its_play_button_in_view_on_a_phone(browser, site):
    with visit(browser, site, "notebooks/02_matrices_of_probabilities", PHONE) as page:
        card = page.locator(".gh-player").first
        card.evaluate("card => card.scrollIntoView({behavior: 'instant'})")
        assert card.bounding_box()["height"] > 1.5 * PHONE[1]
        expect(card.get_by_role("button", name="Play")).to_be_in_viewport()


def test_the_dark_theme_and_reduced_motion(browser, site):
    options = {"color_scheme": "dark", "reduced_motion": "reduce"}
    with visit(browser, site, "notebooks/03_ball_dropping", **options) as page:
        drops = Driver(page.locator(".gh-player").first)
        expect(drops.card).to_have_css("background-color", "rgb(22, 25, 29)")
        drops.scrub(2)
        expect(drops.card.locator(".splash")).to_have_css("animation-name", "none")
        assert serious_findings(page) == {}
        page.evaluate("document.querySelectorAll('img').forEach((i) => i.removeAttribute('alt'))")
        assert "image-alt" in serious_findings(page)


def test_a_phone_and_other_browsers_have_room_for_the_lettering(browser, site):
    with visit(browser, site, "notebooks/04_grass_hopping", PHONE) as page:
        card = page.locator(".gh-player").first
        expect(
            card.locator("figure > .gh-legend", has_text="geometric")
        ).to_be_visible()  # it wraps
        size = "parseFloat(getComputedStyle(e).fontSize)"
        tick = card.locator('[data-panel="gaps"] .tick').first.element_handle()
        page.wait_for_function(f"e => {size} * e.getScreenCTM().a > 11", arg=tick)
        # Firefox's arrows are wider than Chromium's.
        assert card.get_by_label("p", exact=True).evaluate(f"e => e.offsetWidth / {size}") > 4.7


def test_widgets_work_without_python(browser, site):
    with visit(browser, site, "notebooks/03_ball_dropping") as page:
        drops = Driver(page.locator(".gh-player").first)
        notice = drops.card.get_by_role("alert", include_hidden=True)
        assert drops.pairs("matrix") == set(ll.ball_drop_er(8, 0.35, 1))
        drops.press("Play")
        expect(drops.control("step")).to_have_value(re.compile(r"^([2-9]|1\d)$"))
        drops.press("p = 0.1")
        drops.press("New sample")
        assert drops.pairs("matrix") == set(ll.ball_drop_er(8, 0.1, 2))
        expect(notice).to_be_empty()
        drops.type("p", 0.3)
        expect(notice).to_contain_text("needs Python")
        expect(drops.control("p")).to_have_value("0.35")
        assert drops.pairs("matrix") == set(ll.ball_drop_er(8, 0.35, 2))
        drops.choose("model", "Chung–Lu")
        drops.type("degrees", "1, 1")
        expect(notice).to_contain_text("needs Python")
        assert drops.pairs("matrix") == set(ll.ball_drop_chung_lu([4, 3, 2, 2, 2, 1, 1, 1], 2))
    with visit(browser, site, "notebooks/06_kronecker_regions") as page:
        regions = Driver(page.locator(".gh-player").first)
        regions.point("matrix", (0, 1), 8)
        assert regions.filled("matrix") == {(0, 1), (0, 2), (0, 4)}


def test_your_turn_and_drills_never_run_out_without_python(browser, site):
    with visit(browser, site, "notebooks/04_grass_hopping", PHONE, has_touch=True) as page:
        turn = page.locator(".gh-turning")
        for _ in range(15):
            turn.get_by_role("button", name="New round").tap()
        gap = int(re.search(r"\d+", turn.locator(".gh-ask").inner_text())[0])
        turn.locator('.gh-turn [data-panel="field"] rect.grass').nth(gap - 1).tap()
        expect(turn.get_by_role("status")).to_contain_text("Right")
        drill = page.locator(".gh-drill")
        for _ in range(22):
            drill.get_by_role("button", name="Another").tap()
        drill.get_by_role("button", name="Show me").tap()
        expect(drill.get_by_role("status")).to_contain_text("=")


def test_search_and_download(browser, site):
    with visit(browser, site, "index") as page:
        page.get_by_role("textbox", name="Search").fill("coupon")
        page.keyboard.press("Enter")
        page.locator("#search-results a", has_text="Ball-dropping").first.click()
        expect(page.locator(".invitation")).to_contain_text("opened from a disk")
        link = page.get_by_role("link", name="download the notebook").get_attribute("href")
        original = course_root() / "notebooks/03_ball_dropping.ipynb"
        assert (site / "notebooks" / link).read_bytes() == original.read_bytes()


def test_solutions_come_only_on_request_and_leave_again(site, tmp_path, monkeypatch):
    def tells(folder):
        return any(b"Rubric for p03" in f.read_bytes() for f in folder.rglob("*") if f.is_file())

    assert not tells(site)
    monkeypatch.setattr(pages, "execute", lambda notebook: None)
    monkeypatch.setattr(build, "listings", lambda: [one for one in listings() if one.id == "p03"])
    monkeypatch.setattr(build, "api_pages", dict)
    assert main(["site", str(tmp_path), "--solutions"]) == 0
    assert tells(tmp_path)
    (tmp_path / "CNAME").write_text("mine")
    publish(site, tmp_path)
    assert not tells(tmp_path)
    assert (tmp_path / "CNAME").read_text() == "mine"


def test_a_folder_of_other_files_is_refused(tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["site", str(tmp_path)]) == main(["site", str(tmp_path / "index.html")]) == 2
    assert "holds other files" in capsys.readouterr().err
    assert (tmp_path / "index.html").read_text() == "mine"

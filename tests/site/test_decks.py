"""The decks as web pages, presented from a disk as on a podium with no Python and no network."""

import re

import pytest
from playwright.sync_api import expect

import lesson_lib as ll
from grasshop.locations import course_root
from grasshop.practice.quizzes import question_bank
from live_site import visit
from slide_faults import faults
from widget_driver import Driver

pytestmark = pytest.mark.slow
DECKS = [f"slides/{path.stem}" for path in sorted(course_root().glob("slides/*.py"))]
HOPPING, PROJECTOR = "slides/04_grass_hopping", (1280, 720)
PLACE = "Reveal.getIndices().h"


def go_to(page, selector):
    """Go to the first slide that has such an element, and return that slide."""
    slide = page.locator(f"section:has({selector})").first
    page.evaluate("id => { location.hash = `#/${id}`; }", slide.get_attribute("id"))
    expect(slide).to_be_visible()
    return slide


@pytest.mark.parametrize("deck", DECKS)
def test_each_slide_fits_and_is_legible_and_prints_on_one_page(browser, site, deck):
    with visit(browser, site, deck, PROJECTOR) as page:
        page.add_style_tag(content=".fragment { transition: none !important }")
        count, found = page.locator("section").count(), {}
        for place in range(count):
            page.evaluate(f"Reveal.slide({place}, 0, 99)")  # with all of its steps
            found[place + 1] = faults(page)
        assert {number: fault for number, fault in found.items() if fault} == {}
        assert page.locator("mjx-merror").count() == 0
        assert page.locator(".widget > .gh").count() == page.locator(".widget").count()
        assert page.locator(".gh-notice:not(:empty)").count() == 0
        assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == count


def test_a_step_and_the_answer_to_a_vote_each_wait_for_a_key(browser, site):
    with visit(browser, site, HOPPING, PROJECTOR) as page:
        step = go_to(page, "div.fragment").locator(".fragment").first
        expect(step).to_be_hidden()
        page.keyboard.press("ArrowRight")
        expect(step).to_be_visible()

        feedback = go_to(page, ".answer").get_by_role("status")
        expect(feedback).to_be_empty()
        page.keyboard.press("PageDown")
        expect(feedback).to_contain_text(f"Right. {question_bank()['4.1']['right'][1]}")
        page.keyboard.press("PageUp")
        expect(feedback).to_be_empty()
        expect(page.get_by_role("button", name="Skip")).to_have_count(0)


@pytest.mark.parametrize("key", ["PageDown", "ArrowRight"])
def test_a_widget_plays_and_a_clicker_works_while_it_has_the_focus(browser, site, key):
    with visit(browser, site, HOPPING, PROJECTOR) as page:
        slide = go_to(page, ".gh-player")
        hops, place = Driver(slide.locator(".gh-player")), page.evaluate(PLACE)
        hops.choose("settings", "p = 0.5")
        assert hops.pairs("matrix") == set(ll.grass_hop_er(6, 0.5, 1))
        hops.press("Play")
        page.keyboard.press(key)
        assert page.evaluate(PLACE) == place + 1
        expect(slide.get_by_label("Pause")).to_have_count(0)
        expect(page).to_have_url(
            re.compile(f"#/{page.locator('.present').first.get_attribute('id')}$")
        )


def test_the_speaker_sees_the_notes_and_the_room_does_not(browser, site):
    with visit(browser, site, HOPPING, PROJECTOR) as page:
        expect(go_to(page, ".answer").locator("aside.notes")).to_be_hidden()
        with page.expect_popup() as opened:
            page.keyboard.press("s")
        expect(opened.value.locator(".speaker-controls-notes")).to_contain_text("Answer: 1.")


def test_the_map_and_the_lesson_lead_to_a_deck_whose_widgets_take_any_value(visitor):
    address = f"{visitor.address}{HOPPING}.html"
    links = visitor.open("notebooks/04_grass_hopping").get_by_role("link", name="Slides")
    assert address in links.evaluate_all("all => all.map((link) => link.href)")
    page = visitor.open("index")
    page.get_by_role("row", name="Grass-hopping").get_by_role("link", name="Slides").click()
    page.wait_for_url(f"{address}*")
    hops = Driver(go_to(page, ".gh-player").locator(".gh-player"))
    hops.type("p", 0.37)
    assert hops.pairs("matrix") == set(ll.grass_hop_er(6, 0.37, 1))

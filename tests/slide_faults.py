"""Measure the slide that is on the screen, in JupyterLab or in a web page."""

MOST_WORDS = 60
MEASURE = """async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const cells = [...document.querySelectorAll(".jp-deck-mod-onscreen, .slides > .present")];
    const every = cells.flatMap((cell) => [...cell.querySelectorAll("*")])
        .filter((node) => node.checkVisibility({ visibilityProperty: true }));
    const inside = every.filter((node) => !node.closest("svg *, mjx-container * *, option"));
    const boxes = inside.map((node) => node.getBoundingClientRect()).filter((box) => box.height);
    const size = (node) =>
        parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1);
    const ownText = (node) =>
        [...node.childNodes].map((child) => (child.nodeType === 3 ? child.data : "")).join(" ");
    const lettered = [...inside, ...every.filter((node) => node.matches("svg .label"))]
        .filter((node) => size(node) && (ownText(node).trim() || node.matches("select")));
    const paragraphs = ":is(.jp-MarkdownCell, .slides) :is(p, li):not(.gh *)";
    const prose = lettered.filter((node) => node.closest(paragraphs));
    const pictures = inside.filter((node) => node.matches("figure > svg"));
    return {
        outside: boxes.some((b) => b.top < 0 || b.bottom > innerHeight || b.right > innerWidth),
        scrolls: inside.some((e) => e.matches("div, h2") && e.scrollWidth > e.clientWidth + 2),
        empty: !inside.some((e) => e.matches("h1, img, .gh, table, pre, mjx-container[display]")),
        squeezed: pictures.some((svg) => svg.clientHeight < innerHeight / 9),
        smallest: Math.min(innerHeight, ...lettered.map(size)) / innerHeight,
        words: prose.map(ownText).join(" ").match(/\\w+/g)?.length ?? 0,
    };
}"""


def faults(page):
    """Return the names of the faults that a student in the back row would find in the slide."""
    slide = page.evaluate(MEASURE)
    if slide["outside"]:  # JupyterLab may still be scrolling to it
        page.wait_for_timeout(1000)
        slide = page.evaluate(MEASURE)
    slide |= {"small": slide["smallest"] < 1 / 31, "wordy": slide["words"] > MOST_WORDS}
    names = ("outside", "scrolls", "empty", "squeezed", "small", "wordy")
    return [fault for fault in names if slide[fault]]

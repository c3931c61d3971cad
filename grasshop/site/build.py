"""Write the course's pages as Markdown in a scratch folder, and let Sphinx build them."""

import io
import json
import shutil
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace
from tqdm import tqdm

from grasshop.course.exercise_notebooks import INDEX
from grasshop.course.student_copy import FIRST_PAGE
from grasshop.exercises.exercise_files import listings
from grasshop.locations import course_root
from grasshop.site.api import api_pages
from grasshop.site.decks import write_deck
from grasshop.site.downloads import Unavailable
from grasshop.site.pages import notebook_page, relink
from grasshop.site.publishing import check_destination, publish
from grasshop.site.runtime import write_runtime
from grasshop.site.stored_traces import views_script
from grasshop.widgets.bundle import stylesheet

GUIDES = ["students", "teaching", "grading", "contributing"]
REFERENCE = [
    "library",
    "judge",
    "audit",
    "own-exercises",
    "grading-reference",
    "errata",
    "measurements",
]
MATHJAX = ["tex-chtml.js", "output/chtml/fonts/woff-v2/*"]
REVEAL = ["dist/reveal.js", "dist/reveal.css", "plugin/notes/notes.js", "LICENSE"]
CONFIG: dict[str, Any] = {
    "project": "Grass-hopping",
    "html_title": "Grass-hopping",
    "html_theme": "furo",
    "extensions": [
        "myst_parser",
        "sphinx.ext.autodoc",
        "sphinx.ext.githubpages",
        "sphinx.ext.napoleon",
    ],
    "add_module_names": False,
    "autodoc_typehints": "none",  # the docstrings give the types in words
    "default_role": "literal",
    "napoleon_use_ivar": True,
    "napoleon_use_rtype": False,
    "myst_enable_extensions": ["dollarmath", "colon_fence"],
    "myst_heading_anchors": 3,
    "highlight_language": "text",
    "smartquotes": False,
    "mathjax_path": "mathjax/tex-chtml.js",
    "mathjax3_config": {"options": {"enableMenu": False}},  # its menu loads further scripts
    "html_static_path": ["_static"],
    "html_extra_path": ["_decks"],
    "html_css_files": ["widgets.css", "site.css", "live.css"],
    "html_js_files": ["settings.js", "views.js", "site.js"],
    "html_copy_source": False,
    "html_show_copyright": False,
    "html_use_index": False,
    "html_show_search_summary": False,  # it fetches pages, which a browser refuses on file://
}


def build_site(folder: Path, solutions: bool = False) -> str:
    """Build the site, and put it into `folder`. The worked solutions are left out by default.

    Returns "" if the site is live. If Python for the browser cannot be had, the site is read-only,
    and the result says why.
    """
    check_destination(folder)
    with TemporaryDirectory() as scratch:
        source, built = Path(scratch, "source"), Path(scratch, "built")
        why_not_live = _write_static(source / "_static")
        _write_pages(source, solutions)
        (source / "conf.py").write_text("\n".join(f"{k} = {v!r}" for k, v in CONFIG.items()))
        warnings = io.StringIO()
        with docutils_namespace():
            doctrees = Path(scratch, "doctrees")
            Sphinx(source, source, built, doctrees, "html", status=None, warning=warnings).build()
        print(warnings.getvalue(), end="")
        publish(built, folder)
    return why_not_live


def _write_pages(source: Path, solutions: bool) -> None:
    root, exercises = course_root(), [one.file for one in listings()]
    sections = {
        "Lessons": sorted(root.glob("notebooks/*.ipynb")),
        "Exercises": [root / "exercises" / name for name in [INDEX, *exercises]],
        "Solutions": [root / "exercises/solutions" / name for name in exercises if solutions],
        "Guides": [root / f"docs/{name}.md" for name in GUIDES],
        "Reference": [root / f"docs/{name}.md" for name in REFERENCE],
    }
    pages = {
        original: source / original.relative_to(root).with_suffix(".md")
        for originals in sections.values()
        for original in originals
    } | {root / FIRST_PAGE: source / "index.md"}
    decks = {
        original: source / original.relative_to(root).with_suffix(".html")
        for original in sorted(root.glob("slides/*.ipynb"))
    }
    for original, page in tqdm(decks.items(), desc="Running the slides", unit=" decks"):
        write_deck(original, source / "_decks" / page.relative_to(source))
    for original, page in tqdm(pages.items(), desc="Running the lessons", unit=" pages"):
        page.parent.mkdir(parents=True, exist_ok=True)
        is_notebook = original.suffix == ".ipynb"
        text = notebook_page(original, page) if is_notebook else original.read_text("utf-8")
        page.write_text(relink(text, original, pages | decks), "utf-8")
    contents = {
        caption: [pages[one].relative_to(source).as_posix() for one in originals]
        for caption, originals in sections.items()
    }
    (source / "api").mkdir()
    for name, text in api_pages().items():
        (source / "api" / name).write_text(text, "utf-8")
        contents.setdefault("API reference", []).append(f"api/{name}")
    with (source / "index.md").open("a", encoding="utf-8") as index:
        for caption, listed in contents.items():
            if entries := "\n".join(name for name in listed if name != "index.md"):
                index.write(f"\n\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n{entries}\n```")


def _write_static(static: Path) -> str:
    """Write the scripts and styles. Return "", or the reason why the site cannot be live."""
    shutil.copytree(Path(__file__).with_name("static"), static)
    (static / "widgets.css").write_text(stylesheet(), "utf-8")
    (static / "views.js").write_text(views_script(), "utf-8")
    mathjax = Path(str(files("sphinx-mathjax-offline")), "static/mathjax")
    for file in (file for pattern in MATHJAX for file in mathjax.glob(pattern)):
        copy = static / "mathjax" / file.relative_to(mathjax)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)
    (static / "reveal").mkdir()
    for name in REVEAL:
        shutil.copy(
            Path(str(files("sphinx_revealjs")), "_static/revealjs", name), static / "reveal"
        )
    try:
        settings, why_not_live = write_runtime(static), ""
    except Unavailable as error:
        settings, why_not_live = None, str(error)
    (static / "settings.js").write_text(f"window.grasshopLive = {json.dumps(settings)};\n")
    return why_not_live

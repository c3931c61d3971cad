"""`grasshop site`: the course as a static site."""

from argparse import Namespace

from grasshop.site.build import build_site


def run(options: Namespace) -> int:
    build_site(options.folder, options.solutions)
    print(f"Open {options.folder / 'index.html'}, or copy {options.folder} to any web server.")
    return 0

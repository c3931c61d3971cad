"""`grasshop site`: build the course as a static web site, and serve it if asked."""

from argparse import Namespace
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from grasshop.site.build import build_site
from lesson_lib.validation.checks import whole

READ_ONLY = """\
This site is read-only, because {reason}.
Its widgets play, but nobody can run code or check an answer in it. For the live site, install
Node.js, which has npm. Then run this command again, with a connection to the internet."""


class Files(SimpleHTTPRequestHandler):
    """Serves a folder as a plain static host does, and prints nothing."""

    # Windows may otherwise take a script's type from its registry, where it can be wrong.
    extensions_map = {".js": "text/javascript"}  # noqa: RUF012

    def log_message(self, *_: Any) -> None:
        pass


def server_for(folder: Path, port: int) -> ThreadingHTTPServer:
    """Return a server for this folder, which only this computer can reach."""
    try:
        return ThreadingHTTPServer(("127.0.0.1", port), partial(Files, directory=str(folder)))
    except OSError as error:
        raise OSError(
            f"port {port} cannot be used ({error.strerror}): give --serve another"
        ) from None


def run(options: Namespace) -> int:
    if options.serve is None:
        _build(options)
        print(f"The site is in {options.folder}. Copy it to any web server, or add --serve.")
        return 0
    # Take the port first, so that a port which is in use is reported before the long build.
    with server_for(options.folder, whole("--serve", options.serve, most=65535)) as server:
        _build(options)
        print(f"Open http://127.0.0.1:{server.server_port}/ and press Ctrl+C to stop.", flush=True)
        with suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0


def _build(options: Namespace) -> None:
    if reason := build_site(options.folder, options.solutions):
        print(READ_ONLY.format(reason=reason))

"""Open the app in a browser."""

import argparse
import os
import socket
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ..algorithms.errors import KPathsError
from .console import Status, note

OPTIONS = ("--port", "--no-browser")

_PACKAGE = Path(__file__).parent.parent
_HOST = "127.0.0.1"
_USUAL_PORTS = range(8501, 8601)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, metavar="N", help="default: the first free port from 8501")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def run(arguments: argparse.Namespace) -> Status:
    from streamlit.web.cli import main as streamlit  # slow to load, and no other command needs it

    port = _choose_port(arguments.port)
    threading.Thread(target=_announce, args=(port, not arguments.no_browser), daemon=True).start()
    streamlit(["run", str(_PACKAGE / "app.py"), *streamlit_flags(port)], standalone_mode=False)
    return Status.DONE


def streamlit_flags(port: int) -> list[str]:
    """Return our settings as flags, which outrank any Streamlit configuration of the user's own."""
    settings = tomllib.loads((_PACKAGE / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    settings["server"].update(port=port, headless=True, baseUrlPath="")
    settings["logger"] = {"hideWelcomeMessage": True, "level": "warning"}
    return list(_flags(settings, "--"))


def _flags(settings: Mapping[str, Any], prefix: str) -> Iterator[str]:
    for name, value in settings.items():
        if isinstance(value, dict):
            yield from _flags(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}={value}"


def _choose_port(wanted: int | None) -> int:
    if wanted is not None and not 1 <= wanted <= 65535:
        raise KPathsError(f"A port is a number from 1 to 65535, not {wanted}.")
    for port in _USUAL_PORTS if wanted is None else [wanted]:
        if _is_free(port):
            return port
    raise KPathsError(f"Port {wanted or _USUAL_PORTS[0]} is in use or reserved. Choose another with --port.")


def _is_free(port: int) -> bool:
    with socket.socket() as probe:
        # A port that was just closed is free. On Windows this option would also claim one that is in use.
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, os.name != "nt")
        try:
            probe.bind((_HOST, port))
        except OSError:
            return False
    return True


def _announce(port: int, open_browser: bool) -> None:
    """Wait until the server answers, so that the browser never shows a refused connection."""
    while not _answers(port):
        time.sleep(0.1)
    url = f"http://{_HOST}:{port}"
    note(f"kpaths is running at {url} (press Ctrl-C to stop it).")
    if open_browser:
        webbrowser.open(url)


def _answers(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((_HOST, port)) == 0

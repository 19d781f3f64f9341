"""What the browser asks of the server. It repeats a command until it is acknowledged, so none is lost."""

from typing import NamedTuple

_KINDS = ("edit", "undo", "redo", "tidy")


class Command(NamedTuple):
    serial: int
    kind: str
    revision: int  # of the server's network, when the browser gave the command
    diagram: str  # JSON, for an edit


def new_commands(sent: object, acknowledged: int) -> list[Command]:
    """Return the well-formed commands that have not been carried out yet."""
    commands = []
    for item in sent if isinstance(sent, list) else []:
        match item:
            case {"serial": int(serial), "kind": kind, "revision": int(revision), "diagram": str(diagram)}:
                if serial > acknowledged and kind in _KINDS:
                    commands.append(Command(serial, kind, revision, diagram))
                    acknowledged = serial
    return commands

"""The editor's modules as one script, and its styles with the palette's colours."""

import re
from functools import cache
from pathlib import Path

from ..palette import BACKGROUND, INK, STYLES
from ..player.assets import script as player_script
from ..scene import Role

_FOLDER = Path(__file__).parent
_BORROWED = ("dom.js", "gestures.js")
_IMPORT_OR_NAMED_EXPORT = re.compile(r"^import \{[^}]*\} from .*\n|^export (?!default)", re.MULTILINE)


@cache
def script() -> str:
    """The modules share a scope, and none uses another while it loads, so any order will do."""
    own = "\n".join(file.read_text(encoding="utf-8") for file in sorted(_FOLDER.glob("js/*.js")))
    return "\n".join([*map(player_script, _BORROWED), _IMPORT_OR_NAMED_EXPORT.sub("", own)])


@cache
def styles() -> str:
    colours = {"paper": (BACKGROUND["light"], BACKGROUND["dark"]), "ink": (INK["light"], INK["dark"])}
    for role in (Role.PLAIN, Role.RANKED, Role.CURRENT, Role.DISCARDED):
        colours[role] = (STYLES[role].light, STYLES[role].dark)
    variables = " ".join(f"--{name}: light-dark({light}, {dark});" for name, (light, dark) in colours.items())
    sheets = (sheet.read_text(encoding="utf-8") for sheet in sorted(_FOLDER.glob("css/*.css")))
    return "\n".join([f".editor {{ {variables} }}", *sheets])

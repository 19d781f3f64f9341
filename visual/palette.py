"""One colour for each role everywhere, after Okabe and Ito, and a second cue that needs no colour."""

from typing import Literal, NamedTuple

from .scene import Role

Theme = Literal["light", "dark"]


class Style(NamedTuple):
    light: str
    dark: str
    width: float  # of an arc, or of a node's rim
    dashes: tuple[float, ...] = ()

    def colour(self, theme: Theme) -> str:
        return self.light if theme == "light" else self.dark


BACKGROUND: dict[Theme, str] = {"light": "#ffffff", "dark": "#0e1117"}
INK: dict[Theme, str] = {"light": "#1a1d23", "dark": "#f0f2f6"}

STYLES = {
    Role.PLAIN: Style("#6b7280", "#9aa3b2", 1.3),
    Role.TREE: Style("#00805e", "#2fc79b", 2.8),
    Role.RANKED: Style("#0068a8", "#56b4e9", 4.2),
    Role.CANDIDATE: Style("#b87800", "#e69f00", 2.2, (7, 4)),
    Role.CURRENT: Style("#f0d020", "#b8a400", 5.5),
    Role.COMPARED: Style("#c2569a", "#e08fc0", 3.4, (3, 3)),
    Role.DISCARDED: Style("#c84a00", "#ff7f45", 2.4, (9, 3, 2, 3)),
    Role.REMOVED: Style("#b9bec7", "#4d5563", 1.3, (2, 4)),
    Role.COPY: Style("#6a4cb0", "#b39cf0", 1.9),
    Role.POINTER: Style("#1a1d23", "#f0f2f6", 1.8, (1, 4)),
}


def blend(colour: str, background: str, opacity: float) -> str:
    """Return the solid colour that a translucent one appears to be; both are #rrggbb."""
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(background[1:]), strict=True)
    return "#" + bytes(round(front * opacity + back * (1 - opacity)) for front, back in pairs).hex()


def faded(role: Role, theme: Theme, opacity: float) -> str:
    return blend(STYLES[role].colour(theme), BACKGROUND[theme], opacity)

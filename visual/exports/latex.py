"""Plain text as LaTeX that needs only the Computer Modern fonts which every installation has."""

import re
import unicodedata

_TEXT = {
    **{character: "\\" + character for character in "#$%&"},
    **{character: rf"\texttt{{\char{ord(character)}}}" for character in '_^~"'},
    "`": "{`}",  # the braces stop a ligature: !` is ¡ and -- is a dash
    "'": "{'}",
    "-": "{-}",
    "–": "{--}",
    "—": "{---}",
    "‘": "{`}",
    "’": "{'}",
    "“": "{``}",
    "”": "{''}",
    "…": r"\dots{}",
    "ß": r"\ss{}",
    "æ": r"\ae{}",
    "Æ": r"\AE{}",
    "œ": r"\oe{}",
    "Œ": r"\OE{}",
    "ø": r"\o{}",
    "Ø": r"\O{}",
    "ł": r"\l{}",
    "Ł": r"\L{}",
    "ı": r"\i{}",
}
_COMMANDS = """
    ⟨langle ⟩rangle ∞infty ≤leq ≥geq ≠neq ≈approx →rightarrow ←leftarrow ↔leftrightarrow ∈in ∉notin ∪cup ∩cap
    ∅emptyset ∖setminus ⊂subset ⊆subseteq ×times ·cdot ±pm ⋄diamond ◇diamond •bullet ✓surd ℓell
    αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma
    ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi
    ΩOmega
"""
_MATHS = {
    "\\": r"\backslash",
    "{": r"\{",
    "}": r"\}",
    "|": "|",
    "<": "<",
    ">": ">",
    "−": "-",
    "′": "{}'",
    "″": "{}''",
    "‴": "{}'''",
    "°": r"{}^\circ",
    **{entry[0]: "\\" + entry[1:] for entry in _COMMANDS.split()},
}
_LOOKALIKES = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοđĐ", "ABEZHIKMNOPTYXodD")
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0323",
        "`'^~=u.\"rHvcd",
        strict=True,
    )
)
_SCRIPTS = {"<sub>": "textsubscript", "<super>": "textsuperscript"}
_PIECE = re.compile(".[\u0300-\u036f]*", re.DOTALL)


def to_latex(text: str) -> str:
    """A character that those fonts lack, such as 東, is written as its code point."""
    pieces = _PIECE.findall(unicodedata.normalize("NFD", text).translate(_LOOKALIKES))
    return "".join(map(_piece, pieces))


def _piece(piece: str) -> str:
    """Convert one character with the accents on it."""
    composed = unicodedata.normalize("NFC", piece)
    if composed in _MATHS:
        return f"${_MATHS[composed]}$"
    letter, accents = piece[0], [_ACCENTS[mark] for mark in piece[1:] if mark in _ACCENTS]
    if not (letter.isascii() and letter.isalpha() and accents):
        return _character(letter)
    latex = r"\i" if letter == "i" else letter
    for accent in accents:
        latex = f"\\{accent}{{{latex}}}"
    return latex


def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character in _MATHS:
        return f"${_MATHS[character]}$"
    if character.isspace():
        return " "
    if character.isascii() and character.isprintable():
        return character
    if script := _SCRIPTS.get(unicodedata.decomposition(character).partition(" ")[0]):
        return f"\\{script}{{{to_latex(unicodedata.normalize('NFKC', character))}}}"
    return f"[U+{ord(character):04X}]"

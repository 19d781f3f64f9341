"""The frame of every stand-alone HTML page."""

from html import escape

from ..record import as_json

# The policy makes the browser itself refuse any request, so a page works offline or not at all.
_DOCUMENT = """<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data: blob:; \
script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>
{styles}
</style>
</head>
<body>
{body}
</body>
</html>
"""


def document(title: str, styles: str, body: str) -> str:
    """The title is plain text; the body is markup, in which users' text must already be escaped."""
    return _DOCUMENT.format(title=escape(title), styles=styles.strip(), body=body.strip())


def script_json(value: object) -> str:
    """With "<" escaped, no node name can end the script element that holds this."""
    return as_json(value).replace(b"<", b"\\u003c").decode()

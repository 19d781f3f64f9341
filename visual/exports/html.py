"""The player as one file that needs no server and no network."""

import json
from html import escape

from ..player import Payload
from ..player.assets import script, styles

_PAGE = """<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>
html {{ color-scheme: light dark; }}
body {{ margin: 0; }}
{styles}
</style>
</head>
<body>
<main></main>
<noscript>The player needs JavaScript.</noscript>
<script type="application/json" id="payload">{payload}</script>
<script type="module">
{script}
</script>
</body>
</html>
"""


def player_html(payload: Payload) -> str:
    """Return a self-contained page that plays the payload."""
    # With "<" escaped, no node name can end the script element.
    data = json.dumps(payload, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    title = escape(payload["story"]["title"])
    return _PAGE.format(title=title, styles=styles(), payload=data, script=script("standalone.js"))


def notebook_html(payload: Payload) -> str:
    """Return the page in a frame, which keeps its keys and styles apart from a notebook's."""
    return (
        f'<iframe title="{escape(payload["story"]["title"])}" allow="fullscreen"'
        f' style="width: 100%; height: 680px; border: 0" srcdoc="{escape(player_html(payload))}"></iframe>'
    )

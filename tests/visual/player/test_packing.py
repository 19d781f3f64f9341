import json
import re
from pathlib import Path

import pytest
from small_stories import network_story, tree_story

from kpaths.visual import player
from kpaths.visual.exports.html import notebook_html, player_html
from kpaths.visual.player import payload
from kpaths.visual.player.assets import script
from kpaths.visual.scene import Change, Key, Row, Step


def test_the_run_is_named_by_its_story_alone():
    story = tree_story([0, 0, 1])
    assert payload(story)["run"] == payload(tree_story([0, 0, 1]), numbers=True, marks=[(0, "5")])["run"]
    assert payload(story)["run"] != payload(tree_story([0, 0, 2]))["run"]


@pytest.mark.parametrize("step", [-3, 99])
def test_the_opening_step_is_one_that_exists(step):
    assert payload(tree_story([0]), step=step)["options"]["step"] == 0


def test_rows_keep_their_order_beyond_the_integers_of_javascript():
    story = tree_story([0])
    story.tables["costs"] = ("cost",)
    rows = {"dear": Row(("dear",), (10**30 + 1,)), "cheap": Row(("cheap",), (10**30,))}
    changes = tuple(Change(Key("costs", item), None, row) for item, row in rows.items())
    story.steps.append(Step("", "Two rows.", (), changes, ()))
    sent = payload(story)["story"]["values"][-2:]
    assert {row["cells"][0]: row["order"] for row in sent} == {"cheap": 0, "dear": 1}


def test_a_name_cannot_end_the_script_that_holds_it():
    packed = payload(network_story([("</script>", "<!--", 1)]))
    data = re.search(r'id="payload">(.*?)</script>', player_html(packed))[1]
    assert "<" not in data
    assert json.loads(data) == json.loads(json.dumps(packed))
    assert notebook_html(packed).count("<") == 2


@pytest.mark.parametrize("entry", ["standalone.js", "streamlit.js"])
def test_joined_modules_import_nothing_and_share_no_name(entry):
    joined = script(entry)
    assert not re.search(r"^import ", joined, re.MULTILINE)
    names = re.findall(r"^(?:const|let|class|function) (\w+)", joined, re.MULTILINE)
    assert "Player" in names
    assert len(names) == len(set(names))


def test_every_module_is_used():
    sources = {file.name: file.read_text("utf-8") for file in Path(player.__file__).parent.glob("js/*.js")}
    imported = set(re.findall(r'from "\./(.+?)";', "".join(sources.values())))
    assert sources.keys() - imported == {"standalone.js", "streamlit.js"}

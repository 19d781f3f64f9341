import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
from example_runs import example_run

from kpaths.visual import player
from kpaths.visual.exports.document import script_json
from kpaths.visual.exports.html import notebook_html, player_html
from kpaths.visual.fold import tell
from kpaths.visual.player import payload
from kpaths.visual.scene import Change, Key, Row, Step


def dag_story(k=2):
    return tell(example_run("dag", "mps", k))


def test_the_run_is_named_by_its_story_alone():
    run = payload(dag_story())["run"]
    assert run == payload(dag_story(), numbers=True, marks=[(0, "5")])["run"]
    assert run != payload(dag_story(k=3))["run"]


def test_the_opening_step_is_one_that_exists():
    story = dag_story()
    assert [payload(story, step=step)["options"]["step"] for step in (-3, 999)] == [0, len(story.steps) - 1]


def test_rows_keep_their_order_beyond_the_integers_of_javascript():
    story = dag_story()
    story.tables["costs"] = ("cost",)
    rows = {"dear": Row(("dear",), (10**30 + 1,)), "cheap": Row(("cheap",), (10**30,))}
    changes = tuple(Change(Key("costs", item), None, row) for item, row in rows.items())
    story.steps.append(Step("", "Two rows.", (), changes, ()))
    dear, cheap = payload(story)["story"]["values"][-2:]
    assert cheap["order"] < dear["order"] < 2**53


def test_a_name_cannot_end_the_script_that_holds_it():
    packed = payload(replace(dag_story(), title="</script><!--"))
    data = re.search(r'id="payload">(.*?)</script>', player_html(packed))[1]
    assert "<" not in data
    assert json.loads(data) == json.loads(json.dumps(packed))
    assert notebook_html(packed).count("<") == 2


def test_every_module_is_used():
    sources = {file.name: file.read_text("utf-8") for file in Path(player.__file__).parent.glob("js/*.js")}
    imported = set(re.findall(r'from "\./(.+?)";', "".join(sources.values())))
    assert sources.keys() - imported == {"standalone.entry.js", "player.entry.js"}


def test_numpy_s_numbers_and_text_are_sent_as_plain_ones():
    assert json.loads(script_json([np.float64(0.5), np.str_("<b>")])) == [0.5, "<b>"]

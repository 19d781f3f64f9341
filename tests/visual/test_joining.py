import re

import pytest

from kpaths.visual.compare import packing
from kpaths.visual.editor import assets


@pytest.mark.parametrize(("script", "main_class"), [(packing.script, "Board"), (assets.script, "Editor")])
def test_a_component_holds_what_it_imports_and_nothing_twice(script, main_class):
    joined = script()
    assert re.findall(r"^(?:import|export) \w*", joined, re.MULTILINE) == ["export default"]
    names = re.findall(r"^(?:const|let|class|function) (\w+)", joined, re.MULTILINE)
    assert {main_class, "watchGestures"} <= set(names)
    assert "Player" not in names
    assert len(names) == len(set(names))

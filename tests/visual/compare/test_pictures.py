import json

import pytest
from comparisons import compared, random_comparison

from kpaths.visual.compare import pictures as drawing
from kpaths.visual.compare.findings import agreement
from kpaths.visual.compare.packing import pack
from kpaths.visual.compare.pictures import draw
from kpaths.visual.scene import TREE, Role


def names(pictures, picture, k, **wanted):
    nodes = pictures.panels[picture.view].nodes
    return sorted(
        nodes[item].name
        for item, look in picture.looks[k - 1].items()
        if item in nodes and all(getattr(look, part) is value for part, value in wanted.items())
    )


@pytest.mark.parametrize("seed", range(80))
def test_the_pictures_show_what_was_counted(seed):
    comparison = random_comparison(seed)
    pictures = draw(comparison)
    assert agreement(comparison).holds
    assert len(json.loads(json.dumps(pack(comparison, pictures)))["cards"]) == 3
    for picture in pictures.pictures:
        nodes, entry = pictures.panels[picture.view].nodes, picture.entry
        for stage, counts, path in zip(picture.stages, entry.counts, entry.ranking, strict=False):
            if picture.view == TREE:
                assert len(names(pictures, picture, counts.k)) == counts.tree_nodes
                assert len(names(pictures, picture, counts.k, role=Role.RANKED)) == counts.ranked_tree_nodes
                continue
            assert len(nodes.keys() & stage.path) == len(path.nodes) + 2  # S and T
            arcs = [role for item, role in stage.roles.items() if item not in nodes]
            assert len(arcs) - arcs.count(Role.POINTER) == counts.arcs
            assert sum(bool(nodes[item].origin) for item in nodes.keys() & stage.roles) == counts.copies


@pytest.mark.parametrize("seed", range(40))
def test_waste_is_judged_by_all_k_however_few_are_drawn(seed, monkeypatch):
    comparison = random_comparison(seed)
    whole = draw(comparison)
    monkeypatch.setattr(drawing, "_MOST_STAGES", 2)
    cut = draw(comparison)
    for one, other in zip(whole.pictures, cut.pictures, strict=True):
        k = len(other.stages)
        assert names(whole, one, k, role=Role.DISCARDED) == names(cut, other, k, role=Role.DISCARDED)


def test_waste_and_differences_on_seven_nodes():
    pictures = draw(compared("seven-nodes", 4, "generalised-yen eppstein mps"))
    yen, eppstein, _ = pictures.pictures
    assert (pictures.differences, pictures.opening_k) == ([1, 2], 2)
    assert names(pictures, eppstein, 1, glow=Role.COMPARED) == ["3", "6"]
    assert names(pictures, yen, 1, glow=Role.COMPARED) == []
    assert names(pictures, eppstein, 1, role=Role.DISCARDED) == []  # ⟨1,3,6⟩ will be p₄
    assert names(pictures, yen, 4, role=Role.DISCARDED) == sorted("52365236")


def test_only_martins_wastes_copies_on_the_dag():
    pictures = draw(compared("dag", 4, "martins azevedo martins-santos"))
    wasted = [names(pictures, picture, 4, role=Role.DISCARDED) for picture in pictures.pictures]
    assert wasted == [["1′", "1″", "1‴", "2′", "2″", "3″"], [], []]
    assert pictures.differences[0] == 2


def test_a_fifth_algorithm_and_a_huge_tree_are_counted_but_not_drawn():
    five = draw(compared("dag", 2, "mps eppstein generalised-yen martins azevedo"))
    assert (len(five.pictures), five.notes) == (4, ["Only four are drawn."])
    huge = draw(compared("complete-acyclic:nodes=12", 2, "exhaustive-fifo mps"))
    assert [picture.entry.algorithm.name for picture in huge.pictures] == ["mps"]
    assert huge.notes == ["Too large to draw: Exhaustive search (by level)."]


def test_a_tall_tree_is_widened_with_its_arcs_still_joined():
    pictures = draw(compared("complete-acyclic:nodes=9", 2, "exhaustive-fifo generalised-dijkstra"))
    tree = pictures.drawings[TREE]
    assert tree.width > tree.height
    assert all(at.centre[0] + at.width / 2 <= tree.width for at in tree.nodes.values())
    for item, arc in pictures.panels[TREE].arcs.items():
        tail, head = tree.nodes[arc.tail], tree.nodes[arc.head]
        assert tree.arcs[item].start[0] == pytest.approx(tail.centre[0] + tail.width / 2, abs=3)
        assert tree.arcs[item].end[0] == pytest.approx(head.centre[0] - head.width / 2, abs=3)

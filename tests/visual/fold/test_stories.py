"""What holds for the story of every run, and what particular stories must say."""

import gc
import re

import networkx as nx
import pytest
from any_objective import can_run, record_any
from enumerator import graph_of, random_question
from msgspec.structs import astuple

import kpaths
from kpaths.algorithms.events import TreeFound
from kpaths.algorithms.running import record
from kpaths.visual.families.tradeoffs.figures import figure
from kpaths.visual.fold import tell
from kpaths.visual.scene import NETWORK, TITLE, TREE, Key, Look, Role, Route, Row, looks, rows


def story_of(example, name, k, **limits):
    graph = kpaths.example(example)
    return tell(record_any(graph, graph.graph["source"], graph.graph["target"], k, name, **limits))


def names_shown(story, step, panel=NETWORK):
    nodes = story.panels[panel].nodes
    return [nodes[item].name for item in looks(story.scene(step), panel) if item in nodes]


def check_lines_and_narration(story):
    own = {line.word for line in story.pseudocode}
    inside = {step: fold for fold in story.folds for step in range(fold.first, fold.last + 1)}
    for number, step in enumerate(story.steps[1:], 1):
        called = (
            {line.word for line in story.procedures[inside[number].procedure]} if number in inside else set()
        )
        assert step.line in (own | called) - {""}
        assert step.narration.endswith(".")
    assert all(fold.line in own for fold in story.folds)


def check_changes_undo_exactly(story):
    scene = {}
    for step in story.steps:
        for key, before, after in map(astuple, step.changes):
            assert scene.pop(key, None) == before
            if after is not None:
                scene[key] = after
            if isinstance(after, Look):
                assert key.item in story.panels[key.view].nodes or key.item in story.panels[key.view].arcs
            elif isinstance(after, Route):
                assert set(after.arcs) <= story.panels[key.view].arcs.keys()
            elif isinstance(after, Row):
                assert len(after.cells) == len(story.tables[key.view])
            else:
                assert after is None or key.item == TITLE or isinstance(after, Route)
    assert scene == story.scene(-1)
    for name, panel in story.panels.items():
        shown = looks(scene, name)
        assert all(
            arc.tail in shown and arc.head in shown for item, arc in panel.arcs.items() if item in shown
        )


@pytest.mark.parametrize("name", kpaths.ALGORITHMS)
def test_every_event_is_told_on_a_real_line_and_can_be_undone(name):
    told = 0
    for seed in range(70):
        graph, source, target, k = random_question(seed)
        if can_run(graph, source, target, name):
            run = record_any(graph, source, target, k, name, max_steps=400)
            story = tell(run)
            assert len(story.steps) == len(run.events) + 1
            is_ratio = run.algorithm.objective.is_ratio
            costs = [(figure if is_ratio else str)(path.cost).replace("-", "−") for path in run.ranking]
            assert [row.cells[2] for row in rows(story.scene(-1), "ranked")] == costs
            check_lines_and_narration(story)
            check_changes_undo_exactly(story)
            told += 1
    assert told > 15


@pytest.mark.parametrize("name", kpaths.ALGORITHMS)
def test_a_trace_can_be_cut_off_at_any_step(name):
    example = "dag-undirected" if name == "kim" else "dag"
    for steps in range(1, 40):
        check_lines_and_narration(story_of(example, name, 3, max_steps=steps))


def test_narration_gives_the_reason_in_the_runs_own_numbers():
    narration = [step.narration for step in story_of("seven-nodes", "generalised-yen", 4).steps]
    assert (
        "At node 1, arcs (1,2) and (1,3) tie at cost 4; (1,2) comes first, so ⟨1,2,3,6⟩ joins P." in narration
    )


def test_set_up_is_one_fold_and_each_pass_ranks_one_walk():
    story = story_of("seven-nodes", "mps", 4)
    assert [(fold.line, fold.procedure) for fold in story.folds] == [("tree", "dijkstra-to-target")]
    marks = "".join("r" * (step.rank is not None) + "|" * step.ends_pass for step in story.steps)
    assert marks == "|r|r|r|r||"


def test_a_users_own_names_never_collide_with_added_nodes():
    graph = graph_of("S>3:1 S>3′:1 3′>3:1 3>T:1")
    names = names_shown(tell(record(graph, "S", "T", 2, "azevedo")), -1)
    assert sorted(names) == sorted(["S", "3", "“3′”", "T", "S*", "T*", "3′", "T′"])


def test_beyond_three_primes_copies_are_numbered():
    assert {"6′", "6″", "6‴", "6⁽⁴⁾"} <= set(names_shown(story_of("seven-nodes", "azevedo", 5), -1))


def test_martins_shows_only_the_latest_copies_that_cannot_be_reached():
    story = story_of("dag", "martins", 3)
    moves = [number for number, step in enumerate(story.steps) if step.line == "move"]
    assert {"1′", "2′"} <= set(names_shown(story, moves[0]))
    assert not {"1′", "2′"} & set(names_shown(story, moves[1]))


def test_yen_greys_out_the_root_and_restores_it():
    story = story_of("dag", "yen", 1)
    cut = [number for number, step in enumerate(story.steps) if step.line == "remove"][1]
    removed = {item for item, look in looks(story.scene(cut), NETWORK).items() if look.role is Role.REMOVED}
    panel = story.panels[NETWORK]
    ends = {
        panel.nodes[panel.arcs[a].tail].name + panel.nodes[panel.arcs[a].head].name for a in removed - {"n0"}
    }
    assert ends == {"12", "13", "14", "23"}
    assert all(look.role is not Role.REMOVED for look in looks(story.scene(-1), NETWORK).values())


def test_a_large_network_is_a_backdrop_to_what_the_run_touches():
    story = story_of("random:nodes=500,density=4", "yen", 2)
    assert len(story.panels[NETWORK].nodes) < 200
    assert len(story.panels[NETWORK].backdrop.nodes) == 500
    drawn = story.panels[NETWORK].nodes | story.panels[NETWORK].arcs
    assert all(item in drawn for node in story.panels[TREE].nodes.values() for item in node.walk)


def test_decimal_costs_are_shown_as_typed():
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([("s", "a", 0.1), ("a", "t", 0.2), ("s", "t", 0.3)])
    story = tell(record(graph, "s", "t", 2, "eppstein"))
    assert [row.cells[2] for row in rows(story.scene(-1), "ranked")] == ["0.3", "0.3"]
    assert {looks(story.scene(-1), NETWORK)[arc].text for arc in story.panels[NETWORK].arcs} == {"0"}


def test_a_steps_size_does_not_grow_with_the_run():
    story = story_of("zero-cycle", "generalised-dijkstra", 1, max_steps=3000)
    assert max(len(step.changes) for step in story.steps[1:]) < 40
    assert max(len(step.narration) for step in story.steps) < 220


@pytest.mark.parametrize(("name", "side", "most"), [("martins", 13, 25), ("kim", 12, 80)])
def test_whole_trees_of_labels_do_not_make_a_long_run_heavy(name, side, most):
    late = story_of(f"grid:rows={side},columns={side}", name, 500, max_steps=1200).steps[-300:]
    assert sum(len(step.changes) for step in late) / len(late) < most


def test_labels_kept_between_searches_are_those_of_the_last_search():
    graph = kpaths.example("grid:rows=13,columns=13")
    run = record(graph, "1", "169", 5, "martins")
    story = tell(run)
    for step, event in enumerate(run.events, 1):
        if isinstance(event, TreeFound):
            shown = looks(story.scene(step), NETWORK)
            labels = {int(item[1:]): look.text for item, look in shown.items() if item.startswith("n")}
            expected = {node: [str(event.cost[node])] if node in event.cost else [] for node in labels}
            assert {node: re.findall(r"\d+", text)[:1] for node, text in labels.items()} == expected


def test_each_copy_stands_in_the_band_of_the_walk_that_it_deletes():
    nodes = story_of("dag", "azevedo", 3).panels[NETWORK].nodes.values()
    assert [(node.name, node.band) for node in nodes if node.band] == [("3′", 1), ("5′", 1), ("5″", 2)]


def test_a_long_route_is_written_by_what_sets_it_apart():
    graph = nx.DiGraph()
    nx.add_path(graph, [f"Station{number}" for number in range(12)], weight=1)
    nx.add_path(graph, ["Station5", "Bypass", "Bridge", "Station7"], weight=1)
    story = tell(record(graph, "Station0", "Station11", 2, "yen-classic"))
    assert rows(story.scene(-1), "ranked")[1].cells[1] == "p₁ to Station5, then Bypass, Bridge, …"
    ranking = next(step for step in story.steps if step.rank == 2)
    assert "⟨Station0,…,Station5,Bypass,Bridge,…,Station11⟩" in ranking.narration


def test_reduced_costs_spare_yen_s_searches_work():
    endings = [story_of("metro", name, 4).steps[-1].narration for name in ("yen-classic", "yen")]
    plain, reduced = (int(re.search(r"settled (\d+) nodes", ending)[1]) for ending in endings)
    assert plain > reduced


@pytest.mark.parametrize(
    ("arcs", "total"),
    [
        ("s>a:132.71599999999998 a>t:0.30000000000000004", "133.016"),
        ("s>a:1.0e-12 a>t:2.5e-12", "0.0000000000035"),
    ],
)
def test_a_reader_is_spared_the_noise_in_a_programs_digits(arcs, total):
    story = tell(record(graph_of(arcs), "s", "t", 1, "dijkstra"))
    assert story.steps[-1].narration == f"Done: the shortest path costs {total}."


def test_a_network_is_renamed_only_once_its_walk_is_deleted_and_counts_what_is_hidden():
    titles = [scene[Key(NETWORK, TITLE)] for scene in story_of("dag", "martins", 3).scenes()]
    assert list(dict.fromkeys(titles))[1:] == [
        "Network N₁, with labels (π, ξ)",
        "Network N₁, becoming N₂",
        "Network N₂, with labels (π, ξ)",
        "Network N₂, becoming N₃; 2 copies hidden",
        "Network N₃, with labels (π, ξ); 2 copies hidden",
    ]


def test_a_story_s_steps_give_the_garbage_collector_nothing_to_follow():
    story = story_of("metro", "yen", 3)
    gc.collect()
    assert not any(gc.is_tracked(step) or gc.is_tracked(step.changes) for step in story.steps)

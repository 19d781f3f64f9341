"""Practice's questions: that they can be answered, and that their answers are right."""

import re
from functools import lru_cache

import networkx as nx
import pytest
from any_objective import can_run, record_any
from enumerator import graph_of, random_question
from example_runs import example_run

import kpaths
from kpaths.algorithms import events as ev
from kpaths.algorithms.running import record
from kpaths.visual.families.deletion.prompts import Kind as Deletion
from kpaths.visual.families.deviation.prompts import Kind as Deviation
from kpaths.visual.families.flow.prompts import Kind as Flow
from kpaths.visual.families.labels.prompts import Kind as Labels
from kpaths.visual.families.two_trees.prompts import Kind as TwoTrees
from kpaths.visual.fold import MOST_QUESTIONS, tell
from kpaths.visual.fold.names import Names
from kpaths.visual.question import Form
from kpaths.visual.scene import rows


@lru_cache(maxsize=4)
def random_stories(name):
    told = []
    for seed in range(90):
        graph, source, target, k = random_question(seed)
        if can_run(graph, source, target, name):
            run = record_any(graph, source, target, k, name, max_steps=150 if seed % 3 else 40)
            told.append((run, tell(run)))
    return told


def asked(kind, *names):
    found = [
        (run, story, question)
        for name in names
        for run, story in random_stories(name)
        for question in story.questions
        if question.kind == kind
    ]
    assert len(found) > 10
    return found


def right(question):
    return [option.text for option in question.options if option.right]


def number(question):
    return int(question.options[0].text.replace("−", "-"))


def walk_in(text):
    return [name.partition("#")[0] for name in re.search("⟨(.*?)⟩", text)[1].split(",")]


@pytest.mark.parametrize("name", kpaths.ALGORITHMS)
def test_every_question_can_be_answered_from_the_scene_before_it(name):
    count = 0
    for _, story in random_stories(name):
        assert [each.step for each in story.questions] == sorted(each.step for each in story.questions)
        for question in story.questions:
            scene, options = story.scene(question.step - 1), question.options
            assert right(question) or question.form is Form.ALL
            assert len({option.text for option in options}) == len(options)
            assert all(key in scene for option in options for key in option.keys)
            assert all(key in scene for key in question.about)
            assert all(option.reason.endswith(".") and "{" not in option.reason for option in options)
            assert bool(question.hint) == (question.form is Form.NUMBER)
            assert not any(fold.first < question.step <= fold.last for fold in story.folds)
            count += 1
    assert count > 10


def test_every_cheapest_candidate_is_accepted_and_no_other():
    for _, story, question in asked(Deviation.NEXT_CANDIDATE, "generalised-yen", "eppstein", "yen", "kim"):
        waiting = {
            row.link: int(row.cells[1].replace("−", "-"))
            for row in rows(story.scene(question.step - 1), "candidates")
        }
        for option in question.options:
            assert option.right == (waiting[option.keys[0]] == min(waiting.values()))


def test_a_reduced_cost_agrees_with_networkx():
    for run, _, question in asked(Deviation.REDUCED_COST, "yen"):
        tail, head = map(int, re.search(r"\((\d),(\d)\)", question.prompt).groups())
        target = run.naming.nodes[run.target]
        on, here = (nx.bellman_ford_path_length(run.graph, node, target) for node in (head, tail))
        assert number(question) in {data["weight"] + on - here for data in run.graph[tail][head].values()}


def test_the_label_of_a_folded_search_agrees_with_networkx():
    for run, _, question in asked(Labels.LABEL, "mps", "kim"):
        ends = (run.naming.nodes[node] for node in (run.source, run.target))
        assert number(question) == nx.bellman_ford_path_length(run.graph, *ends)


def test_loopless_means_that_no_node_repeats():
    questions = [each for *_, each in asked(Deviation.LOOPLESS, "mps-loopless", "eppstein-loopless")]
    for question in questions:
        walk = walk_in(question.prompt)
        assert right(question) == ["Yes" if len(set(walk)) == len(walk) else "No"]
    assert {right(question)[0] for question in questions} == {"Yes", "No"}


@pytest.mark.parametrize("name", ["generalised-yen", "mps", "mps-loopless", "eppstein", "eppstein-loopless"])
def test_the_arcs_that_the_run_takes_are_right(name):
    for run, _, question in asked(Deviation.ARC, name):
        taken = []
        for event in run.events[question.step :]:
            if not isinstance(event, ev.CandidateAdded):
                if question.form is Form.ALL:
                    assert right(question) == taken
                else:
                    assert [*taken, "None"][0] in right(question)
                break
            taken.append(Names(run).arc(event.spur[0]))


def test_the_labels_said_to_fall_are_those_that_the_run_lowers():
    for run, _, question in asked(Labels.FALLING_LABELS, "dijkstra", "labelling", "dijkstra-to-target"):
        lowered = set()
        for event in run.events[question.step :]:
            if not isinstance(event, ev.LabelSet):
                assert set(right(question)) == lowered
                break
            lowered.add(str(run.naming.nodes[event.node]))


def answers(example, name, kind, k=None):
    return [right(each) for each in tell(example_run(example, name, k)).questions if each.kind == kind]


def test_the_answers_of_the_thesis_figures():
    assert answers("seven-nodes", "generalised-yen", Deviation.ARC)[0] == ["(1,2)", "(1,3)"]
    assert answers("seven-nodes", "generalised-yen", Deviation.DEVIATION_NODE) == [["4"], ["1"], ["1"]]
    assert answers("dag", "martins", Deletion.COPIES)[0] == ["1", "2", "3", "5"]
    assert answers("dag", "martins", Deletion.WAYS_IN)[:3] == [["1′"], ["1", "2′"], ["2", "4", "3′"]]
    assert answers("dag", "azevedo", Deletion.COPIES)[:2] == [["3", "5"], ["5′"]]
    assert answers("dag", "martins-santos", Labels.LABEL)[1:4] == [["1"], ["4"], ["6"]]
    assert answers("dag", "martins-santos", Deletion.SHARED_LIST)[:2] == [
        ["It is dropped"],
        ["It now comes from a copy of 3"],
    ]
    assert answers("yen-six", "yen-classic", Labels.SPUR)[:3] == [["8"], ["5"], ["4"]]
    assert answers("yen-six", "yen", Labels.SPUR)[:3] == [["3"], ["2"], ["3"]]  # less π: 5, 3 and 1
    assert ["none"] in answers("dag", "yen", Labels.SPUR, k=6)
    assert answers("first-arc", "yen", Deviation.REMOVALS)[0] == ["(1,3)"]
    assert answers("disjoint-trap", "arc-disjoint", Flow.CANCELLING) == [["(3,2)"]]


def test_which_of_kims_subproblems_exist_in_figures_32_to_35():
    story = tell(record(kpaths.example("dag").to_undirected(), "1", "5", 5, "kim"))
    found = [
        [text[:2] for text in right(each)] for each in story.questions if each.kind == TwoTrees.SUBPROBLEMS
    ]
    assert found == [["Pa", "Pb"], ["Pa", "Pb"], ["Pc"], ["Pb"]]


def test_a_wrong_candidate_is_told_why_in_the_runs_numbers():
    story = tell(record(graph_of("1>2:0 2>5:9 1>3:6 3>5:0 2>4:1 4>5:1"), "1", "5", 2, "yen"))
    question = next(each for each in story.questions if each.kind == Deviation.NEXT_CANDIDATE)
    reasons = [option.reason for option in question.options if not option.right]
    assert reasons == ["⟨1,2,5⟩ costs 9; P still holds one of cost 6."]


def test_the_right_option_has_no_fixed_place():
    places = {
        [option.right for option in question.options].index(True)
        for *_, question in asked(Deviation.NEXT_CANDIDATE, "eppstein")
    }
    assert places >= {0, 1, 2, 3}


@pytest.mark.parametrize("name", kpaths.ALGORITHMS)
def test_a_network_too_large_to_draw_is_asked_only_about_what_is_drawn(name):
    graph = kpaths.example("grid:rows=2,columns=90")
    if name in ("exhaustive-fifo", "exhaustive-lifo", "cost-per-time"):
        graph = nx.DiGraph(graph.edges(data=True))
    story = tell(record_any(graph, "1", "180", 4, name, max_steps=600))
    assert 0 < len(story.questions) <= MOST_QUESTIONS
    for question in story.questions[::9]:
        scene = story.scene(question.step - 1)
        assert all(key in scene for option in question.options for key in option.keys)


def test_long_walks_that_are_abridged_alike_are_offered_once():
    graph = graph_of("start>hub:1 hub>left:1 hub>right:1 left>hub:0 right>hub:0 hub>end:9")
    nx.set_node_attributes(graph, {node: f"the {node} station" for node in graph}, "label")
    questions = tell(record(graph, "start", "end", 1, "generalised-dijkstra", max_steps=400)).questions
    assert any("…" in option.text for question in questions for option in question.options)
    assert all(len({option.text for option in each.options}) == len(each.options) for each in questions)

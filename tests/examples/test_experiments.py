from math import inf

import psutil
import pytest

import kpaths
from kpaths.algorithms.job import MAX_K
from kpaths.examples import FAMILIES
from kpaths.examples.experiments import EXPERIMENTS, SCALES, Results, Scale, run_experiment
from kpaths.examples.experiments.experiment import Case, Claim, Verdict
from kpaths.examples.experiments.judging import findings, judge, second_half_ratios, time_ratios
from kpaths.examples.experiments.measurement import Ending, Measurement, Sample, Trial
from kpaths.examples.experiments.running import measure

AMPLE = 1000  # seconds or megabytes


def measured(network, algorithm, k, seconds=AMPLE, megabytes=AMPLE):
    return measure(Trial(network, algorithm, k, seconds, megabytes), lambda run: None)


def run_of(*seconds_by_k):
    return Measurement([Sample(k, seconds, k) for k, seconds in seconds_by_k], Ending.DONE, 5, 9)


def test_a_run_is_sampled_from_the_first_walk_to_the_last():
    run, graph = measured("random:nodes=50", "mps", 300), kpaths.example("random:nodes=50")
    lengths = [len(path.nodes) for path in kpaths.rank(graph, "1", "50", 300, "mps")]
    assert (run.ending, run.samples[0].k, run.last.k) == (Ending.DONE, 1, 300)
    assert (run.mean_nodes, run.most_nodes) == (sum(lengths) / 300, max(lengths))
    for readings in zip(*run.samples, strict=True):
        assert list(readings) == sorted(readings)


def test_a_run_ends_when_the_paths_run_out():
    run = measured("complete-acyclic:nodes=5", "yen", 100)
    assert (run.ending, run.last.k) == (Ending.RAN_OUT, 8)


def test_the_memory_cap_ends_a_run():
    run = measured("random:nodes=200", "martins-santos", MAX_K, megabytes=10)
    assert run.ending is Ending.MEMORY_CAP
    assert run.last.megabytes >= 10
    assert 0 < run.last.k < MAX_K


def test_the_time_limit_ends_a_run_that_has_ranked_nothing():
    run = measured("complete-acyclic:nodes=40", "exhaustive-lifo", 1, seconds=0.2)
    assert (run.ending, run.samples) == (Ending.TIME_LIMIT, [])


def test_a_run_that_dies_is_explained():
    with pytest.raises(kpaths.KPathsError, match=r"ended without a result.*needs an undirected network"):
        measured("random", "kim", 1)


def test_stopping_ends_the_process_and_keeps_the_finished_runs():
    cases = (Case("Short", "", "complete-acyclic:nodes=4"), Case("Long", "", "grid:rows=30,columns=30"))
    results = Results(EXPERIMENTS["most-paths"], Scale("", cases, MAX_K, AMPLE, AMPLE))
    before, fractions = psutil.Process().children(), []

    def stop_in_the_second(now):
        fractions.append(now.fraction)
        if now.case.group == "Long" and now.ranked:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_experiment(results, stop_in_the_second)
    assert [run.last.k for run in results.runs.values()] == [4]
    assert fractions == sorted(fractions)
    assert set(psutil.Process().children()) <= set(before)


@pytest.mark.parametrize(
    ("figures", "verdict"),
    [
        ([2, 3], Verdict.AGREES),
        ([0.5, 0.9, 3], Verdict.DISAGREES),
        ([0.5, 3], Verdict.CANNOT_TELL),
        ([1.5], Verdict.CANNOT_TELL),
        ([3, None], Verdict.CANNOT_TELL),
        ([None], Verdict.CANNOT_TELL),
    ],
)
def test_the_rule_for_a_verdict(figures, verdict):
    claim = Claim("It is slower.", "It took {figures} times as long.", list, (2, inf), (1, inf))
    assert judge(claim, figures).verdict is verdict


def test_a_clear_figure_is_not_called_close_because_another_is_missing():
    claim = Claim("It is slower.", "It took {figures} times as long.", list, (2, inf), (1, inf))
    evidence = judge(claim, [0.2, None]).evidence
    assert evidence == "It took 0.20 times as long. Only 1 of the 2 comparisons could be made."


def test_times_are_compared_at_the_last_k_that_both_reached():
    assert time_ratios([run_of((1, 1), (51, 12))], [run_of((1, 1), (101, 5))]) == [4]


def test_linear_time_is_told_from_quadratic():
    linear, quadratic = (run_of(*((k, 3 + (k - 1) ** power) for k in range(1, 102))) for power in (1, 2))
    assert second_half_ratios([linear, quadratic]) == [1, 3]


@pytest.mark.parametrize("scale", SCALES)
@pytest.mark.parametrize("name", EXPERIMENTS)
def test_every_claim_waits_for_its_runs_and_then_cites_figures(name, scale):
    results = Results(EXPERIMENTS[name], EXPERIMENTS[name].scales[scale])
    assert {finding.verdict for finding in findings(results)} == {Verdict.CANNOT_TELL}
    for case, algorithm in results.planned:
        family, _, settings = case.network.partition(":")
        assert FAMILIES[family].read(settings)
        results.runs[case, algorithm] = run_of((1, 1), (100, 2))
        results.runs[case, algorithm].ending = Ending.MEMORY_CAP
    for claim in results.experiment.claims:
        assert claim.figures(results)
        assert None not in claim.figures(results)


@pytest.mark.parametrize(("slowdown", "verdict"), [(1, Verdict.DISAGREES), (9, Verdict.AGREES)])
def test_the_verdict_on_eppstein_and_large_costs_follows_the_measurements(slowdown, verdict):
    results = Results(EXPERIMENTS["random-walks"], EXPERIMENTS["random-walks"].scales["quick"])
    for case, algorithm in results.planned:
        slowed = algorithm == "eppstein" and case.network.endswith("max_cost=10000")
        results.runs[case, algorithm] = run_of((1, 0.1), (100, slowdown if slowed else 1))
    (finding,) = (found for found in findings(results) if "largest cost rises" in found.claim.conclusion)
    assert finding.verdict is verdict
    assert "bucket queue" in finding.sentences[1]


def test_the_thesis_scale_has_the_grid_of_figure_40():
    scale = EXPERIMENTS["grid-walks"].scales["thesis"]
    grid = kpaths.example(scale.cases[0].network)
    assert (len(grid), grid.number_of_edges(), scale.k) == (5184, 18_996, 100_000)

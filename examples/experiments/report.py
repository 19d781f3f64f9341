"""An experiment's results in words and rows, for the page, the command line and the chart file alike."""

from ...algorithms.job import MAX_K
from .experiment import Results, Scale

_UP_TO_K = "{networks}, K = {k:,}. A run ends early at {seconds:g} s or {megabytes:,g} MB."
_UP_TO_CAP = "{networks}. A run ends at {megabytes:,g} MB, or else at {seconds:g} s."
_STOPPED = "The experiment was stopped after {made} of its {planned} runs."

METHOD = (
    "Each run has a process of its own. Time is processor time, and memory is what the process gains once "
    "the network is ready. The thesis averaged many runs of C programs; this is one run of Python on each "
    "network, so only ratios compare, and a busy machine can change a close verdict."
)

HEADINGS = (
    "network",
    "algorithm",
    "last K",
    "set-up (s)",
    "total (s)",
    "MB",
    "mean nodes",
    "most nodes",
    "ended by",
)
TEXT_COLUMNS = (0, 1, 8)


def describe(scale: Scale) -> str:
    sentence = _UP_TO_CAP if scale.k == MAX_K else _UP_TO_K
    return sentence.format(
        networks=scale.networks, k=scale.k, seconds=scale.seconds, megabytes=scale.megabytes
    )


def shortfall(results: Results) -> str | None:
    return None if results.complete else _STOPPED.format(made=len(results.runs), planned=len(results.planned))


def result_rows(results: Results) -> list[tuple[str, ...]]:
    return [
        (
            case.title,
            algorithm,
            f"{run.last.k:,}",
            f"{run.set_up:.3f}",
            f"{run.last.seconds:.3f}",
            f"{run.last.megabytes:.1f}",
            f"{run.mean_nodes:.1f}",
            f"{run.most_nodes:,}",
            str(run.ending),
        )
        for (case, algorithm), run in results.runs.items()
    ]


def sample_rows(results: Results) -> list[tuple[object, ...]]:
    """Return every sample, under a row of headings."""
    samples = [
        (case.network, algorithm, k, round(seconds, 5), round(megabytes, 2))
        for (case, algorithm), run in results.runs.items()
        for k, seconds, megabytes in run.samples
    ]
    return [("network", "algorithm", "k", "seconds", "megabytes"), *samples]

"""The experiments of the thesis's section 7, measured live and judged against what it concluded."""

from .catalogue import EXPERIMENTS, SCALES, find_experiment
from .experiment import Experiment, Results, Scale
from .running import run_experiment

__all__ = ["EXPERIMENTS", "SCALES", "Experiment", "Results", "Scale", "find_experiment", "run_experiment"]

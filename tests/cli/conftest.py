from collections import namedtuple

import pytest

from kpaths.cli import main

Outcome = namedtuple("Outcome", "status out err")


@pytest.fixture
def kpaths(capsys, tmp_path, monkeypatch):
    """Runs a command line, given as one string, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        try:
            status = main(line.split())
        except SystemExit as refusal:
            status = refusal.code
        return Outcome(status, *capsys.readouterr())

    return run

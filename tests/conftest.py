import json

import pytest
from hypothesis import HealthCheck, settings

from support import written

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english_locale(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")


@pytest.fixture(autouse=True)
def progress_file(monkeypatch, tmp_path):
    """No test touches the progress of whoever runs it."""
    path = tmp_path / "data" / "progress.sqlite3"
    monkeypatch.setattr("flanke.training.progress.default_path", lambda: path)
    return path


@pytest.fixture
def run(capsys):
    """Runs the command line, and gives its exit code, standard output and standard error."""
    from flanke.cli.main import main

    def run_command(*arguments):
        code = main([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        return code, captured.out, captured.err

    return run_command


@pytest.fixture
def ask(run, tmp_path):
    """Runs a command on a project given as data or text, and gives its JSON result or else its message."""

    def ask_about(command, project, *options):
        code, out, err = run(command, written(project, tmp_path), *options, "--format", "json")
        assert (code == 2) == bool(err)
        return err or json.loads(out)

    return ask_about

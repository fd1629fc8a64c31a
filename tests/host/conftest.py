from dataclasses import dataclass
from importlib.metadata import EntryPoint, entry_points
from pathlib import Path

import pytest

import kulman
from kulman.cli import main


@pytest.fixture
def install(monkeypatch, tmp_path):
    """Make a module look like an installed outside plugin; given its source, write it first."""
    entries = list(entry_points(group="kulman"))
    monkeypatch.setattr("kulman.host.registry.entry_points", lambda group: entries)

    def add(module, source=None):
        if source is not None:
            (tmp_path / "site").mkdir(exist_ok=True)
            (tmp_path / "site" / f"{module}.py").write_text(source, encoding="utf-8")
            monkeypatch.syspath_prepend(tmp_path / "site")
        entries.append(EntryPoint(module.rpartition(".")[2], module, "kulman"))

    return add


@pytest.fixture(autouse=True)
def toys_in_an_empty_folder(install, monkeypatch, tmp_path):
    install("host.toys")
    monkeypatch.chdir(tmp_path)
    for variable in ("KULMAN_DEBUG", "FORCE_COLOR"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("COLUMNS", "120")


@pytest.fixture
def project():
    """Write `p.toml`."""

    def write(text):
        Path("p.toml").write_text(text, encoding="utf-8")
        return "p.toml"

    return write


@pytest.fixture
def refusal(project):
    """Return the error that a project's text gives."""

    def run(text):
        with pytest.raises(kulman.InputError) as caught:
            kulman.calculate(project(text))
        assert caught.value.file == "p.toml"
        assert caught.value.cause and caught.value.cure
        return caught.value

    return run


@dataclass
class Outcome:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Run a command in this process."""

    def run(*arguments):
        with pytest.raises(SystemExit) as caught:
            main(list(arguments))
        return Outcome(caught.value.code, *capsys.readouterr())

    return run

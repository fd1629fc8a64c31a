"""run.py, in a copy of the checkout and with pip and venv replaced by recorders."""

import runpy
import shutil
import subprocess
import venv
from pathlib import Path


def test_it_installs_only_when_something_has_changed(monkeypatch, tmp_path):
    shutil.copy(Path(__file__).parents[2] / "run.py", tmp_path)
    Path("pyproject.toml").write_text("first", encoding="utf-8")
    script, installed = runpy.run_path("run.py"), []

    def create(folder, **options):
        script["SCRIPTS"].mkdir(parents=True)
        script["PYTHON"].touch()

    monkeypatch.setattr(venv, "create", create)
    monkeypatch.setattr(subprocess, "run", lambda command, **_: "install" in command and installed.append(command[-1]))
    monkeypatch.setattr(subprocess, "call", lambda command, **_: int("pytest" in command))

    codes = [script["main"]([command]) for command in ("calc", "build", "test", "build", "lint")]
    assert (codes, installed) == ([0, 0, 1, 0, 0], [".", ".[dev]"])
    Path("pyproject.toml").write_text("second", encoding="utf-8")
    script["main"](["build"])
    assert installed == [".", ".[dev]", "."]

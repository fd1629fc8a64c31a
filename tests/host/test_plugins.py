import json
from pathlib import Path

import pytest

import kulman
from kulman import hookspecs

HEAD = "from kulman import *\n@hookimpl\n"
ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("name", "source", "words"),
    [
        ("bad_import", "import no_such_library", "ModuleNotFoundError"),
        ("bad_syntax", "def (", "SyntaxError"),
        ("bad_exit", "raise SystemExit(7)", "SystemExit"),
        ("bad_hook", HEAD + "def kulman_calculations(): raise OSError('oops')", "oops"),
        ("bad_name", HEAD + "def kulman_calculation(): return []", "unknown hook"),
        ("bad_signature", HEAD + "def kulman_calculations(x): return []", "PluginValidationError"),
        ("bad_offer", HEAD + "def kulman_calculations(): return [1]", "list of Calculation"),
        ("usurper", HEAD + "def kulman_calculations(): return [Calculation('disc', '', Inputs, id, {})]", "taken"),
    ],
)
def test_a_broken_plugin_is_named_and_the_rest_go_on(cli, install, name, source, words):
    install(name, source)
    run = cli("calc", "disc", "--json")
    assert run.code == 0
    assert json.loads(run.out)["steps"]["disc"]["values"]["diameter"] == 10
    assert f'"{name}"' in run.err and words in run.err and "Traceback" not in run.err


def test_an_unknown_calculation_points_at_a_broken_plugin(install, refusal):
    install("bad_gears", "1 / 0")
    assert "failed to load: bad_gears" in refusal("[gears]").cure


def test_a_crash_is_named_and_its_traceback_is_behind_a_switch(cli, project, monkeypatch):
    run = cli("build", project("[echo]\ncount = 0"))
    assert run.code == 2 and not Path("outputs").exists()
    assert 'p.toml: echo: The plugin "toys" failed: ZeroDivisionError' in run.err
    assert "KULMAN_DEBUG" in run.err and "Traceback" not in run.err
    monkeypatch.setenv("KULMAN_DEBUG", "1")
    assert "toys.py" in cli("calc", "p.toml").err


def test_a_crash_in_a_description_names_its_step(monkeypatch):
    monkeypatch.setattr("host.toys.Disc.sheets", lambda self, context: 1 / 0)
    with pytest.raises(kulman.PluginError, match='disc: The calculation "disc" failed'):
        kulman.build("disc")
    assert kulman.build("disc", only="results").files == (Path("outputs/disc/results.json"),)


def test_what_a_plugin_prints_stays_out_of_the_json(cli, install):
    install("chatty", "print('hello')")
    run = cli("calc", "disc", "--json")
    assert json.loads(run.out)["format"] == 1 and "hello" in run.err


@pytest.mark.parametrize("hook", [name for name in vars(hookspecs) if name.startswith("kulman_")])
def test_every_hook_is_documented_and_tested(hook):
    assert f"### `{hook}`" in (ROOT / "docs/plugins.md").read_text(encoding="utf-8")
    tests = "".join(path.read_text(encoding="utf-8") for path in Path(__file__).parent.glob("*.py"))
    assert f"    def {hook}(" in tests or f"\ndef {hook}(" in tests

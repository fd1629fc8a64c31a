from pathlib import Path

import pytest
from pydantic import TypeAdapter

import kulman
from kulman.inputs import Speed


def test_quantities_compose_with_unions_lists_tuples_and_aliases(project):
    text = """[echo]
    length = "0,364 м"
    angle = ["12°30′", 45]
    velocity = "30 м/хв"
    sizes = [1, "2 см"]
    points = { A = ["1 m", -2] }
    phases = [{ return = "90°", law = "harmonic" }, { dwell = "1/2" }]
    """
    inputs = kulman.calculate(project(text)).steps["echo"].inputs
    assert (inputs.length, inputs.angle, inputs.velocity) == (364, (12.5, 45), 0.5)
    assert (inputs.sizes, inputs.points) == ([1, 20], {"A": (1000, -2)})
    assert (inputs.phases[0].return_, inputs.phases[1].dwell) == (90, 0.5)


def test_a_data_file_is_found_beside_the_project_file():
    Path("work/data").mkdir(parents=True)
    Path("work/data/law.csv").write_text("1;2,5\n", encoding="utf-8")
    Path("work/p.toml").write_text("[echo]\ntable = 'data\\law.csv'", encoding="utf-8")
    assert kulman.calculate("work/p.toml").steps["echo"].values["rows"] == [(1, 2.5)]


def test_a_schema_allows_numbers_and_text():
    assert TypeAdapter(Speed).json_schema() == {"anyOf": [{"type": "number"}, {"type": "string"}]}


@pytest.mark.parametrize(
    ("line", "key", "words"),
    [
        ("lenght = 1", "lenght", 'Did you mean "length"?'),
        ('"sрeed" = 1', "sрeed", "Cyrillic"),
        ("zzz = 1", "zzz", "The keys here are: length, angle"),
        ("length = 0", "length", "Give more than 0 mm."),
        ('length = "-1 м"', "length", "Give more than 0 mm."),
        ("length = true", "length", "One number is wanted, not true"),
        ("length = nan", "length", "not a finite number"),
        ('length = "1e999"', "length", "not a finite number"),
        pytest.param("length = 1" + "0" * 400, "length", "not a finite number", id="enormous"),
        ("length = [2,5]", "length", 'write 2.5 or "2,5"'),
        ('length = "5 кг"', "length", "a mass (кг), but a length is wanted"),
        ("length = 2024-01-01", "length", "One number is wanted"),
        ("count = true", "count", "not true or false"),
        ("counts = [1, false]", "counts[2]", "not true or false"),
        ("counts = [1, 2, 3, 4]", "counts", "at most 3"),
        ("count = 2.5", "count", "a whole number"),
        ("count = 13", "count", "It is unlucky. Take 12."),
        ("name = 5", "name", "text in quotes"),
        ('side = "rigth"', "side", 'Did you mean "right"?'),
        ('sizes = [1, "1 m"]', "sizes[2]", "at most 500 mm"),
        ("sizes = 1", "sizes", "a list"),
        ("points = { A = [1] }", "points.A[2]", "Give 2 items"),
        ('angle = "wide"', "angle", '"wide" is not a number'),
        ('angle = [1, "2 mm"]', "angle[2]", "an angle is wanted"),
        ("angle = {}", "angle", "Give a number or a list"),
        ('phases = [{ rise = 1, lwa = "harmonic" }]', "phases[1].lwa", 'Did you mean "law"?'),
        ('phases = [{ dwell = 1 }, { retrun = 1, law = "harmonic" }]', "phases[2].retrun", 'Did you mean "return"?'),
        ('phases = [{ return = 0, law = "harmonic" }]', "phases[1].return", "more than 0 deg"),
        ('phases = [{ rise = 1, law = "harmonik" }]', "phases[1].law", 'Did you mean "harmonic"?'),
        ("phases = [{ rise = 1 }]", "phases[1].law", 'Add law = "cycloidal" or "harmonic"'),
        ('phases = [{ dwell = "x" }]', "phases[1].dwell", "not a number"),
        ("phases = [5]", "phases[1]", "a table of keys"),
        ('tagged = [{ rise = 0, law = "harmonic" }]', "tagged[1].rise", "more than 0 deg"),
        ('tagged = [{ rise = 1, lwa = "" }]', "tagged[1].lwa", 'Did you mean "law"?'),
        ("tagged = [{ fall = 1 }]", "tagged[1]", "rise, law, dwell"),
        ('joint = { kind = "slot", widht = 1 }', "joint.widht", 'Did you mean "width"?'),
        ('joint = { kind = "slit" }', "joint", 'Did you mean "slot"?'),
        ('table = "none.csv"', "table", "There is no file"),
        ('table = "data\\table.csv"', "table", "backslash"),
        ("table = 5", "table", "a file name"),
        ("disc = 5", "disc", '"@name"'),
        ("disc = {}", "disc", '"@name"'),
    ],
)
def test_errors_name_the_key_and_the_cure(refusal, line, key, words):
    error = refusal(f"[echo]\n{line}")
    assert error.key == f"echo.{key}"
    assert words in f"{error.cause} {error.cure}"


def test_a_missing_key_is_explained_by_its_description(refusal):
    assert str(refusal("[disc]")) == "p.toml: disc.radius: This key is required. Add radius = ... (The outer radius)."


def test_a_misspelt_key_is_reported_before_the_one_it_leaves_missing(refusal):
    assert refusal("[disc]\nradus = 1").key == "disc.radus"


def test_a_plugins_refusal_gains_the_file_and_the_step(refusal):
    error = refusal('[big]\ntype = "disc"\nradius = 2000')
    assert isinstance(error, kulman.InfeasibleError)
    assert str(error) == "p.toml: big.radius: No lathe takes it. Give at most 1000 mm."

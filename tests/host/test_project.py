from pathlib import Path

import pytest

import kulman

TEXT = '[document]\ntitle = "Ґанок, їжак і єнот"\n[disc]\nradius = "0,5 см"\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_files_as_editors_save_them(encoding, newline):
    Path("мій проєкт.toml").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    design = kulman.calculate("мій проєкт.toml")
    assert (design.name, design.document.title) == ("мій проєкт", "Ґанок, їжак і єнот")
    assert design.steps["disc"].values["diameter"] == 10


@pytest.mark.parametrize(
    ("data", "cause"),
    [(TEXT.encode() + b"# \xff", "not text"), (b"\0\0\0\1" * 9, "not text"), (b"#" * 4_000_001, "larger than")],
    ids=["damaged", "binary", "huge"],
)
def test_other_files_are_refused(data, cause):
    Path("p.toml").write_bytes(data)
    with pytest.raises(kulman.InputError, match=cause):
        kulman.calculate("p.toml")


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ("module = 2,5", '2.5, or use quotes: "2,5"'),
        ("phases = [{ rise = 12,5 }]", "12.5"),
        ("law = “cycloidal”", "straight"),
        ("law = «cycloidal» # так", "straight"),
        ("law = cycloidal", '"cycloidal"'),
        ("stroke = 20 мм", '"20 мм"'),
        ("stroke = 2,5 см", '"2,5 см"'),
        ("phases = [{ rise = 90, law = harmonic }]", '"harmonic"'),
        ("share = 1/30", '"1/30"'),
        ("offset = −5", "hyphen"),
        ("stroke =\u00a020", "no-break"),
        ("stroke: 20", "equals"),
        ("stroke =", "Give a value"),
        ("stroke = .5", "0.5"),
        ("stroke = 20;", "Remove the sign"),
        ("open = True", "small letters"),
        ("хід = 20", "Latin"),
        ("[кулачок]", '["кулачок"]'),
        ("radius = 6", "twice"),
        ('table = "C:\\data\\law.csv"', "single quotes"),
        ('law = "cycloidal', "Close the text"),
    ],
)
def test_toml_slips_show_the_line_and_the_cure(refusal, line, cure):
    error = refusal(f"[disc]\nradius = 5\n{line}\nlimit = 9\n")
    assert error.key == "line 3"
    assert line.replace("\u00a0", " ") in error.cause
    assert cure in error.cure


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        ("", "", "no step"),
        ("format = 2\n[disc]", "format", "reads format 1"),
        ("format = true\n[disc]", "format", "reads format 1"),
        ("radius = 5", "radius", "outside any table"),
        ('title = "x"\n[disc]', "title", "[document]"),
        ("[[disc]]", "disc", "single brackets"),
        ("[disk]", "disk", 'Did you mean "disc"'),
        ("[documents]", "documents", 'Did you mean "document"'),
        ('[a]\ntype = "ecko"', "a.type", 'Did you mean "echo"'),
        ("[a]\ntype = [1]", "a.type", "A name is wanted"),
        ('[document]\nautor = ""\n[echo]', "document.autor", '"author"'),
        ('["../x"]\ntype = "echo"', '"../x"', "files"),
        ('[aux]\ntype = "echo"', "aux", "Windows"),
        ('[echo]\n[Echo]\ntype = "echo"', "Echo", "only in case"),
        pytest.param("[echo]\nsizes = " + "[" * 30 + "]" * 30, "echo.sizes", "nests", id="deep"),
        pytest.param("[echo]\nsizes = " + "[" * 5000 + "]" * 5000, "", "nests", id="deeper"),
        pytest.param("".join(f"[s{n}]\n" for n in range(201)), "", "200 steps", id="many"),
    ],
)
def test_structure(refusal, text, key, words):
    error = refusal(text)
    assert error.key == key
    assert words in str(error)


def test_a_source_may_be_a_template_a_file_of_that_name_or_a_dict():
    Path("disc").mkdir()
    assert kulman.calculate("disc").steps["disc"].values["diameter"] == 10
    Path("discs").write_text("[disc]\nradius = 8", encoding="utf-8")
    assert kulman.calculate("discs").steps["disc"].values["diameter"] == 16
    assert kulman.calculate({"диск": {"type": "disc", "radius": 2}}).steps["диск"].values["diameter"] == 4


def test_a_missing_file_suggests_the_name_that_notepad_gave_it():
    Path("mine.toml.txt").touch()
    with pytest.raises(kulman.InputError, match=r"no such file.*Did you mean mine\.toml\.txt"):
        kulman.calculate("mine.toml")

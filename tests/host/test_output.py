"""The output folder is written whole or not at all, and the user's files are never lost."""

import errno
import json
import shutil
from pathlib import Path

import pytest

import kulman
from kulman import Backend, Finding, hookimpl

OUT = Path("out")


class Files:
    """Two back ends, `a` and `b`, which write the files that they are given."""

    def __init__(self, **kinds):
        self.kinds = kinds

    @hookimpl
    def kulman_backends(self):
        return [Backend(kind, lambda _, folder, kind=kind: self.write(kind, folder)) for kind in self.kinds]

    def write(self, kind, folder):
        for name, content in self.kinds[kind].items():
            if isinstance(content, Exception):
                raise content
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(content, encoding="utf-8")
        return [Finding(kind, 1, "too plain")]


def build(radius=5, **kinds):
    return kulman.build({"disc": {"radius": radius}}, OUT, only=list(kinds), plugins=[Files(**kinds)])


def put(name, text):
    (OUT / name).parent.mkdir(parents=True, exist_ok=True)
    (OUT / name).write_text(text, encoding="utf-8")


def contents(*, manifest=False):
    files = (path for path in OUT.rglob("*") if path.is_file() and (manifest or path.name != ".kulman.json"))
    return {path.relative_to(OUT).as_posix(): path.read_text(encoding="utf-8") for path in files}


def test_a_rebuild_replaces_our_files_and_removes_stale_ones():
    build(a={"x": "1", "sub/y": "1"})
    built = build(a={"x": "2"})
    assert contents() == {"x": "2"}
    assert not (OUT / "sub").exists()
    assert (built.files, built.warnings, built.findings) == ((OUT / "x",), (), (Finding("a", 1, "too plain"),))


def test_changed_and_foreign_files_survive():
    build(a={"changed": "1", "sub/stale": "1"})
    for name in ("changed", "sub/stale", "foreign", "bystander"):
        put(name, f"my {name}")
    built = build(a={"changed": "2", "foreign": "2"})
    assert contents() == {
        "changed": "2",
        "foreign": "2",
        "kept-1/changed": "my changed",
        "kept-1/foreign": "my foreign",
        "sub/stale": "my sub/stale",
        "bystander": "my bystander",
    }
    assert len(built.warnings) == 3
    put("changed", "mine again")
    build(a={"changed": "3", "sub/stale": "3"})
    assert contents()["kept-1/changed"] == "my changed"
    assert contents()["kept-2/changed"] == "mine again"
    assert contents()["kept-2/sub/stale"] == "my sub/stale"


def test_only_leaves_other_kinds_and_remembers_whose_they_are():
    build(a={"x": "1"}, b={"y": "1", "z": "1"})
    put("y", "mine")
    assert not build(a={"x": "1"}).warnings
    assert build(radius=6, a={"x": "2"}).warnings == ("Still in the folder from a build with other inputs: b.",)
    assert contents() == {"x": "2", "y": "mine", "z": "1"}
    build(radius=6, b={"y": "2", "z": "2"})
    assert contents() == {"x": "2", "y": "2", "z": "2", "kept-1/y": "mine"}


def test_a_folder_or_a_file_in_the_way_is_kept():
    put("x/inner", "mine")
    put("sub", "mine too")
    build(a={"x": "1", "sub/y": "1", "sub/z": "1"})
    assert contents() == {"x": "1", "sub/y": "1", "sub/z": "1", "kept-1/x/inner": "mine", "kept-1/sub": "mine too"}


def test_a_damaged_manifest_loses_nothing():
    build(a={"x": "1", "same": "1"})
    put(".kulman.json", "{")
    build(a={"x": "2", "same": "1"})
    assert contents() == {"x": "2", "same": "1", "kept-1/x": "1"}


def test_a_manifest_cannot_point_outside_its_folder():
    build(a={"x": "1"})
    Path("outside").write_text("1", encoding="utf-8")
    manifest = json.loads((OUT / ".kulman.json").read_text(encoding="utf-8"))
    manifest["files"] |= dict.fromkeys(["../outside", Path("outside").absolute().as_posix()], manifest["files"]["x"])
    put(".kulman.json", json.dumps(manifest))
    build(a={"x": "2"})
    assert Path("outside").exists()


@pytest.mark.parametrize("failing", range(8))
def test_a_failure_at_any_rename_leaves_the_folder_as_it_was(monkeypatch, failing):
    build(a={"x": "1", "y": "1", "stale": "1"})
    put("y", "mine")
    before, listing, rename, calls = contents(manifest=True), sorted(OUT.rglob("*")), Path.rename, iter(range(99))

    def held_open(source, target):
        if next(calls) == failing:
            raise PermissionError(errno.EACCES, "The file is in use", str(source))
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", held_open)
    with pytest.raises(kulman.InputError, match=r"in use.*Close the program"):
        build(a={"x": "2", "y": "2", "sub/new": "2"})
    assert (contents(manifest=True), sorted(OUT.rglob("*"))) == (before, listing)


def test_a_full_disk_leaves_no_folder(monkeypatch):
    def full(source, target):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(shutil, "copyfile", full)
    with pytest.raises(kulman.InputError, match="No space left"):
        build(a={"x": "1"})
    assert not OUT.exists()


def test_a_refusal_in_a_late_back_end_writes_nothing():
    with pytest.raises(kulman.InputError):
        build(a={"x": "1"}, b={"y": kulman.InputError("k", "No.", "Yes.")})
    assert not OUT.exists()


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"y": "2", "z": RuntimeError("oops")}, 'back end "b" of the plugin "Files" failed: RuntimeError: oops'),
        ({"y": "2", "z": kulman.UnavailableError("Install it.")}, '"b" is left out. Install it.'),
        ({"y": "2", "X": "2"}, "is taken"),
    ],
)
def test_a_broken_outside_back_end_costs_only_its_own_files(files, words):
    [warning] = build(b={"y": "1"}).warnings or build(a={"x": "1"}, b=files).warnings
    assert words in warning
    assert contents() == {"x": "1", "y": "1"}


def test_a_broken_built_in_back_end_stops_the_build(monkeypatch):
    monkeypatch.setattr("kulman.backends.overview.overview", lambda bundle: 1 / 0)
    with pytest.raises(kulman.PluginError, match=r'"overview".*ZeroDivisionError'):
        kulman.build("disc", OUT)
    assert not OUT.exists()

"""The wheel works away from the checkout."""

import os
import subprocess
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_installed_wheel_builds_an_example(python, tmp_path, cadquery):
    built = python("-m", "build", "--no-isolation", "--outdir", tmp_path / "dist", ROOT)  # by way of the sdist
    assert built.returncode == 0, built.stderr
    [wheel] = (tmp_path / "dist").glob("*.whl")

    home = tmp_path / "інше місце"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    interpreter = Path(paths["scripts"], "python.exe" if os.name == "nt" else "python")
    options = ("--no-index", "--no-deps", "--disable-pip-version-check")
    installed = python("-m", "pip", "--python", interpreter, "install", *options, wheel, PYTHONPATH="")
    assert installed.returncode == 0, installed.stderr
    # Borrow the dependencies. A folder added in this way has its own .pth files ignored, so the checkout stays hidden.
    Path(paths["purelib"], "dependencies.pth").write_text(sysconfig.get_path("purelib"), encoding="locale")

    def run(*command):
        environment = {**os.environ, "PYTHONPATH": "", "PYTHONIOENCODING": "utf-8"}
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")

    assert str(ROOT / "core") not in run(interpreter, "-c", "import sys; print(*sys.path)").stdout
    done = run(Path(paths["scripts"], "kulman"), "build", "cam", "--out", "мій кулачок")
    assert (done.returncode, done.stderr) == (0, "")
    assert "Norm control: no findings." in done.stdout
    out = tmp_path / "мій кулачок"
    for name in ("results.json", "index.html", "note.pdf", "profiles/cam.dxf", "models/assembly.step"):
        assert (out / name).stat().st_size > 500
    assert len(list(out.glob("sheets/*.dxf"))) == len(list(out.glob("sheets/*.pdf"))) >= 2

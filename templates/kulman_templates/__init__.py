"""What Kulman ships besides code: project templates, message catalogues and fonts."""

from collections.abc import Iterator
from importlib.resources import files

from kulman import Template, hookimpl


@hookimpl
def kulman_templates() -> Iterator[Template]:
    """Offer each file of `projects/`. Its first comment line is its summary."""
    for file in sorted((files(__name__) / "projects").iterdir(), key=lambda file: file.name.removesuffix(".toml")):
        if file.name.endswith(".toml"):
            text = file.read_text(encoding="utf-8")
            summary = next((line.lstrip("# ") for line in text.splitlines() if line.startswith("#")), "")
            yield Template(file.name.removesuffix(".toml"), summary, text)

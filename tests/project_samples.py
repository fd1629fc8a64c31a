"""The shipped projects as tables, to be changed as a user would."""

import tomllib
from importlib.resources import files


def machine(name, **changes):
    tables = tomllib.loads((files("kulman_templates") / "projects" / f"{name}.toml").read_text(encoding="utf-8"))
    return tables | {step: tables[step] | values for step, values in changes.items()}

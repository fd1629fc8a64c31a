"""The hooks that a plugin may implement. Each returns what the plugin offers; docs/plugins.md has examples."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import pluggy

if TYPE_CHECKING:
    from kulman.bundle import Backend
    from kulman.result import Calculation
    from kulman.template import Template

hookspec = pluggy.HookspecMarker("kulman")
hookimpl = pluggy.HookimplMarker("kulman")


@hookspec
def kulman_calculations() -> Iterable[Calculation]:
    """Offer kinds of step for project files."""
    raise NotImplementedError


@hookspec
def kulman_backends() -> Iterable[Backend]:
    """Offer kinds of output for `kulman build`."""
    raise NotImplementedError


@hookspec
def kulman_templates() -> Iterable[Template]:
    """Offer project files for `kulman new`."""
    raise NotImplementedError

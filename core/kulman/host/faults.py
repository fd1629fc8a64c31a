"""Faults of plugins, and the placing of refusals in their file and step."""

from __future__ import annotations

import os
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from kulman.errors import InputError, KulmanError

DEBUG_SWITCH = "KULMAN_DEBUG"


class PluginError(KulmanError):
    """A plugin raised an exception that it did not mean to. The original is the `__cause__`."""


class UnavailableError(KulmanError):
    """A back end cannot work on this machine. Its message says what to install; the build goes on without it."""


def fault_report(culprit: str, error: BaseException) -> str:
    """Describe an unexpected exception in a line, or with its traceback if the debug switch is set."""
    line = f"{culprit} failed: {type(error).__name__}: {str(error).rstrip('.')}."
    if os.environ.get(DEBUG_SWITCH, "0") not in ("", "0"):
        return f"{line}\n{''.join(traceback.format_exception(error)).rstrip()}"
    return f"{line} This is a fault of the program; set {DEBUG_SWITCH}=1 to see where, and tell its authors."


@contextmanager
def blaming(culprit: str) -> Iterator[None]:
    """Turn any unexpected exception into a `PluginError` that names the culprit."""
    try:
        yield
    except KulmanError:
        raise
    except (Exception, SystemExit) as error:
        raise PluginError(fault_report(culprit, error)) from error


@contextmanager
def within(*, file: str = "", table: str = "") -> Iterator[None]:
    """Add the file, or the table in front of the key, to a refusal on its way out."""
    try:
        yield
    except InputError as error:
        error.file = error.file or file
        error.key = ".".join(part for part in (table, error.key) if part)
        raise

"""The `[document]` table of a project file: what the title blocks and the title page say."""

from __future__ import annotations

from typing import Literal

from kulman.inputs import Inputs


class Document(Inputs):
    """All of it is the user's own text, printed literally. What is not given stays blank."""

    title: str = ""
    """The subject of the project; by default, that of its first step."""
    designation: str = "КП 01.00.000"
    """The project's designation; sheets and the note derive theirs from it."""
    language: Literal["uk", "en"] = "uk"
    """The language of sheets and the note."""
    kind: Literal["project", "problems"] = "project"
    """What the note presents: a course project, or an assignment of separate problems."""
    concise: bool | None = None
    """Whether the note's chapters leave to the sheets what those show; by default, with three or more calculations."""
    author: str = ""
    """Who made it (Розроб.)."""
    checker: str = ""
    """Who checks it (Перев.); the supervisor on the title page."""
    technical_controller: str = ""
    """Т. контр."""
    norm_controller: str = ""
    """Н. контр."""
    approver: str = ""
    """Затв."""
    institution: str = ""
    """The university or the works."""
    department: str = ""
    """The department, for the title page."""
    discipline: str = ""
    """The course, for the title page."""
    group: str = ""
    """The student's group."""
    city: str = ""
    """For the title page."""
    year: int | None = None
    """For the title page."""
    letter: str = "Н"
    """The document's letter (Літ.); departments use Н or У for student work."""

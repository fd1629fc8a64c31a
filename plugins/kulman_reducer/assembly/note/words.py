"""The words of the assembly's chapter and of its specification."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_reducer.assembly.note")

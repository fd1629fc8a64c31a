"""The names of the items, and the words of the assembly's own calculation."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_reducer.assembly")

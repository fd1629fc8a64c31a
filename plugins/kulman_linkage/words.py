"""The words of the linkage's documents."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_linkage")

"""The words of the cam's documents."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_cam")

"""The words of the flywheel's documents."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_flywheel")

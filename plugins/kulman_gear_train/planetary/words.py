"""The words of the planetary stage's documents."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_gear_train.planetary")

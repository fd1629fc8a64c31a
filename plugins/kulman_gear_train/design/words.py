"""The words of a designed pair's section."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_gear_train.design")

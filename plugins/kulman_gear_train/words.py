"""The words of the gears’ documents."""

from kulman.messages import Catalogue

MESSAGES = Catalogue("kulman_gear_train")

"""What every part of the stage's note works with."""

from __future__ import annotations

from kulman.messages import Words
from kulman.note import Verdict
from kulman_gear_train.planetary.checks import checks_of
from kulman_gear_train.planetary.design import PlanetaryDesign


class Writer:
    """Messages are those under `note.`."""

    def __init__(self, design: PlanetaryDesign, words: Words) -> None:
        self.design, self.words, self.stage, self.work = design, words, design.stage, design.work
        self.checks = {check.name: check for check in checks_of(design)}

    def say(self, key: str, /, **arguments: object) -> str:
        """Return a message. Each may name the `fixed` wheel and the pair's `pinion` and `wheel`."""
        pinion, wheel = self.stage.pair.numbers if self.stage.pair else (0, 0)
        return self.words(f"note.{key}", fixed=self.stage.scheme.numbers[3], pinion=pinion, wheel=wheel, **arguments)

    def teeth(self) -> str:
        """List the accepted teeth."""
        numbers = dict.fromkeys(self.stage.scheme.numbers)
        return ", ".join(self.words.show(self.work[f"teeth:{number}"], "=") for number in numbers)

    def verdict(self, name: str, symbol: str, limit: str = "", message: str = "") -> Verdict:
        """Show a check with the message `verdict.<message or name>.passed` or `.failed`."""
        check = self.checks[name]
        return Verdict(
            check, symbol, limit, self.say(f"verdict.{message or name}.{'passed' if check.passed else 'failed'}")
        )

"""Dimensional synthesis: the lengths of a linkage from what it must do. See docs/synthesis.md."""

from kulman_linkage.synthesis.calculation import SYNTHESIS, synthesise
from kulman_linkage.synthesis.inputs import SynthesisInputs
from kulman_linkage.synthesis.result import SynthesisResult

__all__ = ["SYNTHESIS", "SynthesisInputs", "SynthesisResult", "synthesise"]

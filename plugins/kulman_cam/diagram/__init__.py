"""A law of motion from a piecewise acceleration diagram: the step `cam_law`."""

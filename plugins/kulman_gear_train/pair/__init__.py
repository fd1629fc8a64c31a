"""The involute pair: its geometry, the choice of shifts, inspection sizes, outlines and solids."""

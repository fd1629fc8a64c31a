"""Planetary stages: the search for teeth, the module, the efficiency and the speeds."""

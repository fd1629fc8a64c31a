"""A closed pair sized for contact strength from its torque and ratio."""

"""A row of three spur wheels, the middle one an idler, with the greatest contact ratio that the room allows."""

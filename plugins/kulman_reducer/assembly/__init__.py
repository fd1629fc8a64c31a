"""A reducer put together: every part in its place, once, for the drawing, the specification and the model."""

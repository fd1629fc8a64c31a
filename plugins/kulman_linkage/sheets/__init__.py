"""The sheets and figures of a linkage."""

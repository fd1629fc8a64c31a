"""Any train of fixed-axis, planetary and closed-differential stages, by Willis's equations."""

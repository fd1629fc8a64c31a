"""The check of a shaft on two supports: diagrams, diameter, keys and fatigue."""

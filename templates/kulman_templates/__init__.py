"""Project templates, layouts, message catalogues and fonts."""

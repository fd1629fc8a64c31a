"""Kulman: from one project file to checked calculations, drawings, profiles, models and a note."""

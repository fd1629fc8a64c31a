"""The sections of the note on fits."""

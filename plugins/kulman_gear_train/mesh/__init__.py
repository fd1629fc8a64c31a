"""The documents of a gear pair: the mesh picture, its diagrams and tables, and the section of the note."""

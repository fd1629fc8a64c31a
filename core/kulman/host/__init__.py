"""The host: it finds plugins, reads a project file, runs its steps and writes the output. None of it is public."""

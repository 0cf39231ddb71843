"""Turns the tables that a project names, as `_readers` finds them, into the project's inputs."""

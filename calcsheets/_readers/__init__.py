"""Readers of other programs' files: tables, accelerograms and pictures. They know nothing of the project file."""

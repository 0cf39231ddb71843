"""Spreadsheets and exports: from a file, to a grid of cells, to a layout that is recognised."""

"""The kinds of constant that tools/mutate_constants.py changes, one module for each."""

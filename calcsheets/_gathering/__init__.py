"""Gathering, pairing and geometry for the built-in sheets, which know each module here as `gather.<module>`.

A function here picks and arranges values. Arithmetic that a checker must see belongs in a clause.
"""

"""Checks that what was released still works."""

"""Checks of the JSON Schemas that the command and the derives write."""

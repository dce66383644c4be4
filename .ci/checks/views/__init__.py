"""Checks of `fhir view`."""

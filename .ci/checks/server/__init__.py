"""Checks of `fhir serve`, each on a server that it starts on loopback."""

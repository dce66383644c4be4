"""The suites of public cases, and the lists of those that we miss."""

"""The benchmark driver. See ../README.md."""

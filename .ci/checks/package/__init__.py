"""The example profiles as a published package."""

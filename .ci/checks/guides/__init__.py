"""Checks on a published guide: loaded at run time, and generated as Rust."""

"""Runs cargo on code outside the checkout's workspace, where a user's would be."""

import shutil
import subprocess
import sys
from pathlib import Path

from .data import ROOT, TARGET


def outside(folder: Path, manifest: str, *words: str) -> None:
    """Makes the folder a workspace and runs cargo there. If cargo fails, so does the check."""
    # The checkout's profile, versions and target folder let the build reuse its dependencies.
    (folder / "Cargo.toml").write_text(f"{manifest}\n[profile.dev]\ndebug = false\n", encoding="utf-8")
    shutil.copy(ROOT / "Cargo.lock", folder)
    if subprocess.call(["cargo", *words, "--quiet", "--target-dir", TARGET], cwd=folder):
        sys.exit(f"`cargo {' '.join(words)}` failed against the crates of the working tree")

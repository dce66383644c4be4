"""Runs the checks that need a PostgreSQL of their own, since they stop it."""

from . import access, crash, moving
from .cluster import running

with running() as cluster:
    for check in (access.check, moving.check, crash.check):
        check(cluster)

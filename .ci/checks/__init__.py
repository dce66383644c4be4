"""The Python of CI. Each script in .ci/steps names the module that it runs."""

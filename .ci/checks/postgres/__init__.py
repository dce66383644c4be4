"""`fhir serve` on PostgreSQL."""

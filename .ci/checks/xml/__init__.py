"""XML against HL7's examples and schemas."""

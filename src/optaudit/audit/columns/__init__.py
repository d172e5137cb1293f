"""Judge all that a table prints for one optimizer, beside a control."""

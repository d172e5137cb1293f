"""Find what was run for a column that the named optimizer does not reproduce."""

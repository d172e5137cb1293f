"""Numbers and tables as they are printed."""

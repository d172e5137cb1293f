"""Spreadsheets. They are read as they are shown: with their trailing zeros, and without what is hidden."""

"""Seed, run and store optimizer runs."""

"""Printed numbers against our runs."""

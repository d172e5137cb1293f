"""Measure the audit itself: false alarms on honest tables, power on planted faults, coverage."""

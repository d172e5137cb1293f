"""Ranks, and counts of wins, ties and losses."""

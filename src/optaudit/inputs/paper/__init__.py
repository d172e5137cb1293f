"""A paper as data: paper.yaml and its tables."""

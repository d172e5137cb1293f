"""A review as text, CSV or a web page."""

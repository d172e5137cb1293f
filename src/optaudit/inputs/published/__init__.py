"""Tables of earlier papers, as data: one folder for each paper."""

"""One reader for each file format. Each gives grids of text and knows nothing of their meaning."""

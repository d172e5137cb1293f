"""LaTeX. Cells are cut out here, since pylatexenc knows no tables; it turns each into text."""

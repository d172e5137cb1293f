"""A PDF has no tables, only glyphs at positions. These modules find the tables again.

glyphs -> words -> lines of phrases -> regions with their captions -> rows and columns -> TextGrids
"""

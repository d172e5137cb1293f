"""The fair test: centre bias, and rankings on shifted functions at equal evaluations."""

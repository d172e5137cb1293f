"""Work out what each number of a grid is said to be."""

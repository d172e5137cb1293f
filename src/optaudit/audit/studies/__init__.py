"""Case studies: problems from engineering that a paper solves beside its benchmarks."""

"""What others printed: numbers, readers of users' files, and a paper's folder."""

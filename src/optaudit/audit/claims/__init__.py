"""Each claim, judged by the printed tables, by our runs and by the fair test."""

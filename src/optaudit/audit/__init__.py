"""Compare a paper with our runs: verdicts, kinds of table, claims, the fair test and figures."""

format_version: 1
authors: [Braik, Sheta, Al-Hiary]
year: 2020
title: "A novel meta-heuristic search algorithm for solving optimization problems: capuchin search algorithm"
venue: Neural Computing and Applications
doi: 10.1007/s00521-020-05145-6
suite: classical
protocol: {runs: 30, population: 30, iterations: 1000, dim: 30}
remark: Its Section 6.2 says that it quotes its baselines from earlier papers.
transcription: >-
  Model-transcribed from the text layer of a copy of the PDF that a third party hosts, which was not compared
  with the publisher's. Misprints are kept. Signs that the text layer garbles were read from the pages, and
  7.43E--03 is stored with one minus.

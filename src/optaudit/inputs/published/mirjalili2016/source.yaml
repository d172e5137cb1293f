format_version: 1
authors: [Mirjalili, Lewis]
year: 2016
title: The Whale Optimization Algorithm
venue: Advances in Engineering Software
doi: 10.1016/j.advengsoft.2016.01.008
suite: classical
protocol: {runs: 30, population: 30, iterations: 500, dim: 30}
remark: It says that it quotes most of its baselines from an earlier paper.
transcription: >-
  Model-transcribed from the text layer of a copy of the PDF that a third party hosts, which was not compared
  with the publisher's. Misprints are kept. Table 7 holds six composite functions, which follow the classical 23.

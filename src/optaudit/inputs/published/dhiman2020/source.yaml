format_version: 1
authors: [Dhiman, Garg, Nagar, Kumar, Dehghani]
year: 2020
title: "A novel algorithm for global optimization: Rat Swarm Optimizer"
venue: Journal of Ambient Intelligence and Humanized Computing
doi: 10.1007/s12652-020-02580-0
suite: classical
protocol: {population: 30, iterations: 1000, dim: 30}
transcription: >-
  Model-transcribed from the text layer of a copy of the PDF that a third party hosts, which was not compared
  with the publisher's. Misprints are kept. MVO's std on F19 reads 3.53E-070.

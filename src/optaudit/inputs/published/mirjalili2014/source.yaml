format_version: 1
authors: [Mirjalili, Mirjalili, Lewis]
year: 2014
title: Grey Wolf Optimizer
venue: Advances in Engineering Software
doi: 10.1016/j.advengsoft.2013.12.007
suite: classical
protocol: {runs: 30, dim: 30}
transcription: >-
  Model-transcribed from the text layer of a copy of the PDF that a third party hosts, which was not compared
  with the publisher's. Misprints are kept. The copy is the accepted manuscript.

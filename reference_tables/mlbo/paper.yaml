format_version: 1
include: [claims.yaml]
name: MLBO
citation:
  title: "MLBO: Mixed Leader Based Optimizer for Solving Optimization Problems"
  authors: Zeidabadi, Doumari, Dehghani, Malik
  venue: International Journal of Intelligent Engineering and Systems
  year: 2021
transcription: >-
  Model-transcribed from a machine extraction of the paper's text, without the PDF. Table 1 is badly extracted:
  beyond the columns of MLBO and SGO, cells repeat or shift, and no exponent is positive. Those cells are kept as
  extracted and marked doubtful. In Tables 2 and 3 the extraction puts "ave" or "std" before every value; here each
  row carries the label once.
transcribed_by: model
proposed: MLBO

protocol:
  runs: {value: 20, basis: assumed, why: &as_sloa "The paper states none. This is the SLOA paper's, which has the same 23 functions and five of the baselines."}
  population: {value: 50, basis: assumed, why: *as_sloa}
  iterations: {value: 1000, basis: assumed, why: *as_sloa}
  dim:
    value: 30
    basis: inferred
    why: The paper states none. 30 is usual for these functions, and fits F8's best means if they are -1.2e+4.
  std: {value: sample, basis: assumed, why: The paper gives no formula; most software divides by n − 1.}

algorithms:
  MLBO: {basis: stated, why: "Eqs. 3-8, which have no parameters."}
  SGO: &not_found {basis: assumed, why: "The paper only cites it, and its equations could not be found: ours is a reconstruction."}
  HOGO: *not_found
  EPO: {basis: assumed, why: "The paper only cites it, and the secondary descriptions disagree: ours is a reconstruction."}
  GWO: &cited {basis: assumed, why: The paper gives no parameters for it; optaudit's defaults are used.}
  GSA: *cited
  TLBO: *cited
  GA: *cited
  PSO: *cited

problems:
  F1: &classical
    id: classical:F1
    basis: inferred
    why: The paper defines no function. Its three groups and its best values are those of the classical 23.
  F2: {<<: *classical, id: "classical:F2"}
  F3: {<<: *classical, id: "classical:F3"}
  F4: {<<: *classical, id: "classical:F4"}
  F5: {<<: *classical, id: "classical:F5"}
  F6:
    id: classical:F6
    variant: no_floor
    variant_by_algorithm: {MLBO: standard}
    basis: inferred
    why: >-
      With the floor every result is a whole number. MLBO's mean and std of exactly 0 fit that; the baselines'
      means, such as SGO's 8.03e-24, fit the form without it.
  F7: {<<: *classical, id: "classical:F7"}
  F8: {<<: *classical, id: "classical:F8"}
  F9: {<<: *classical, id: "classical:F9"}
  F10: {<<: *classical, id: "classical:F10"}
  F11: {<<: *classical, id: "classical:F11"}
  F12: {<<: *classical, id: "classical:F12"}
  F13: {<<: *classical, id: "classical:F13"}
  F14: &sloa_form
    id: classical:F14
    variant: box_65.53
    basis: assumed
    why: The paper defines no function. Of the forms in use, this is the SLOA paper's.
  F15: {<<: *classical, id: "classical:F15"}
  F16: {<<: *classical, id: "classical:F16"}
  F17: {<<: *classical, id: "classical:F17"}
  F18: {<<: *sloa_form, id: "classical:F18", variant: box_5}
  F19: {<<: *classical, id: "classical:F19"}
  F20: {<<: *sloa_form, id: "classical:F20", variant: p_0.1415}
  F21: {<<: *classical, id: "classical:F21"}
  F22: {<<: *classical, id: "classical:F22"}
  F23: {<<: *classical, id: "classical:F23"}

groups:
  unimodal: [F1, F2, F3, F4, F5, F6, F7]
  multimodal: [F8, F9, F10, F11, F12, F13]
  fixed_dimension: [F14, F15, F16, F17, F18, F19, F20, F21, F22, F23]

tables:
  - number: 1
    kind: results
    title: Nine optimizers on the unimodal functions
    rows: [problem]
    columns: [algorithm, statistic]
    labels: &headers
      SGO [24]: SGO
      HOGO [23]: HOGO
      EPO [20]: EPO
      GWO [18]: GWO
      GSA [21]: GSA
      TLBO [19]: TLBO
      GA [22]: GA
      PSO [17]: PSO
  - &two_rows
    number: 2
    kind: results
    title: Nine optimizers on the high-dimensional multimodal functions
    rows: [problem, statistic]
    columns: [algorithm]
    labels: *headers
  - {<<: *two_rows, number: 3, title: Nine optimizers on the fixed-dimension multimodal functions}

figures:
  - {number: 1, kind: flowchart, title: The steps of MLBO, algorithm: MLBO}

readings:
  - id: factor_i
    summary: a random factor I of 1 or 2 in Eq. 6, which the paper does not mention
    evidence: >-
      Eqs. 3-8 hold nothing that draws members to the origin, yet F1-F4 are printed at 1e-98 and below. The SLOA
      paper's Eq. 3 is a move of the same shape with such a factor.
    algorithms: [MLBO]
    optimizer_reading: factor_i
    show_table: true

remarks:
  - table: 1
    cell: D1
    title: The headers' citations are off by one
    message: In all three tables each baseline cites the reference before its own, such as [24] for SGO, which is [25].
  - table: 2
    cell: C1
    algorithm: MLBO
    title: The caption misnames the optimizer
    message: The caption has MBMBO where the header has MLBO.

assumptions:
  - The paper states no run count, population size, iteration count or dimension. Every verdict rests on those chosen here.
  - F1-F23 are the classical 23 functions on their usual ranges.
  - MLBO draws r per coordinate and clips points to the box. The paper says neither.
  - SGO, HOGO and EPO are reconstructions, so their reruns decide nothing. Their printed numbers are still checked.

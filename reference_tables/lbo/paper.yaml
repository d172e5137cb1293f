format_version: 1
include: [applications.yaml, claims.yaml]
name: LBO
citation:
  title: "Ladybug Beetle Optimization algorithm: application for real-world problems"
  authors: Safiri, Nikoofard
  venue: The Journal of Supercomputing 79(3), 3511-3560
  year: 2023
  doi: 10.1007/s11227-022-04755-2
transcription: >-
  Model-transcribed from a machine extraction of the paper's text, without the PDF. The extraction smeared Table 8,
  dropped minus signs and read some cells upside down. Each cell that was repaired, is doubtful or cannot be read
  is listed with its extracted text and the reason. Bold type was lost.
transcribed_by: model
proposed: LBO

protocol:
  runs: {value: 30, basis: stated, why: Section 4.2.}
  population: {value: 60, basis: stated, why: Table 7.}
  evaluations: {value: 50000, basis: stated, why: Section 4.2.}
  dim: {value: 30, basis: stated, why: Tables 3 and 5.}
  std:
    value: sample
    basis: inferred
    why: ICA's mean and std on f42, -0.3333 and 0.5773, are those of -1, 0 and 0 with n - 1 as the divisor.

algorithms:
  LBO:
    basis: assumed
    why: >-
      Eqs. 1-7, Algorithm 1 and Table 7 give no mutation probability or rate; those of the authors' MATLAB program
      are used. At that rate Eq. 4 would round to no coordinate below 10 dimensions. Section 3.2.2 calls mutation
      critical, so the rate is raised as far as it takes to change one.
    parameters: {least_genes: 1}
  EO: {basis: assumed, why: "Table 7 lists parameters that EO does not have, so its authors' defaults are used."}
  ChOA: {basis: assumed, why: "Table 7 lists parameters that ChOA does not have, so it runs as its authors' program does."}
  PSO:
    basis: assumed
    reading: cap_6
    parameters_by_table: {12: {velocity_cap: 0, velocity_fraction: 0.1}}
    why: >-
      Table 7 gives no limit on velocity. The widely shared program that has its constants limits it to 6. At that
      speed no particle could cross Table 6's widest boxes within the budget, so Table 12 has the usual limit of a
      tenth of the range.
  SCA: {basis: stated, why: Table 7.}
  TLBO: {basis: stated, why: Table 7.}
  SLO: {basis: assumed, why: "The paper only cites SLO, and its equations could not be had."}
  ICA: {basis: assumed, why: "Table 7 lists a parameter that ICA does not have, so its author's defaults are used."}

problems:
  f1: lbo:f1
  f2: lbo:f2
  f3: lbo:f3
  f4: lbo:f4
  f5: lbo:f5
  f6: lbo:f6
  f7: lbo:f7
  f8:
    id: lbo:f8
    basis: inferred
    why: Every legible result is 0, even ChOA's, as in a widely shared program of these 68 functions whose sum is empty.
  f9: lbo:f9
  f10: lbo:f10
  f11: lbo:f11
  f12: lbo:f12
  f13: lbo:f13
  f14:
    id: lbo:f14
    basis: inferred
    why: The paper prints no formula. With the usual floor every result would be a whole number, and Table 9's are not.
  f15: lbo:f15
  f16: lbo:f16
  f17: lbo:f17
  f18: lbo:f18
  f19: lbo:f19
  f20: lbo:f20
  f21: lbo:f21
  f22: lbo:f22
  f23: lbo:f23
  f24: lbo:f24
  f25: lbo:f25
  f26: lbo:f26
  f27: lbo:f27
  f28: lbo:f28
  f29: lbo:f29
  f30: lbo:f30
  f31: lbo:f31
  f32: lbo:f32
  f33:
    id: lbo:f33
    basis: inferred
    why: The paper prints no constants. Table 10's best results fit the set with 0.1415, whose minimum is -3.32199.
  f34: lbo:f34
  f35: lbo:f35
  f36:
    id: lbo:f36
    basis: inferred
    why: The printed range is garbled. The printed minimum and the results, 180.3276, are those with the second variable at -3.
  f37: lbo:f37
  f38:
    id: lbo:f38
    basis: inferred
    why: The paper prints no formula. Table 10's results, -42.944, are the minimum of the form with sin(5πx/2).
  f39: lbo:f39
  f40: lbo:f40
  f41: lbo:f41
  f42: lbo:f42
  f43: lbo:f43
  f44: lbo:f44
  f45: lbo:f45
  f46: lbo:f46
  f47: lbo:f47
  f48: lbo:f48
  f49: lbo:f49
  f50: lbo:f50
  f51: lbo:f51
  f52:
    id: lbo:f52
    basis: inferred
    why: The paper prints no formula. Table 11's positive results fit the form that is averaged and offset by 418.98.
  f53: lbo:f53
  f54: lbo:f54
  f55: lbo:f55
  f56: lbo:f56
  f57: lbo:f57
  f58: lbo:f58
  f59:
    id: lbo:f59
    basis: inferred
    why: The paper prints no formula. This form, whose minimum is 1, was chosen because it fits Table 11.
  f60: lbo:f60
  f61: lbo:f61
  f62: lbo:f62
  f63: lbo:f63
  f64: lbo:f64
  f65: lbo:f65
  f66: lbo:f66
  f67: lbo:f67
  f68: lbo:f68
  f69: &port
    id: lbo:f69
    possible_ids: [cec2019:F1]
    basis: inferred
    why: >-
      The paper names CEC-2019, whose minima are all 1. Its results stop at 17.342 on f70, 12.702 on f71 and 2.34 on
      f77, which are the minima of an unofficial port of that suite.
  f70: {<<: *port, id: lbo:f70, possible_ids: [cec2019:F2]}
  f71: {<<: *port, id: lbo:f71, possible_ids: [cec2019:F3]}
  f72: {<<: *port, id: lbo:f72, possible_ids: [cec2019:F4]}
  f73: {<<: *port, id: lbo:f73, possible_ids: [cec2019:F5]}
  f74: {<<: *port, id: lbo:f74, possible_ids: [cec2019:F6]}
  f75: {<<: *port, id: lbo:f75, possible_ids: [cec2019:F7]}
  f76: {<<: *port, id: lbo:f76, possible_ids: [cec2019:F8]}
  f77: {<<: *port, id: lbo:f77, possible_ids: [cec2019:F9]}
  f78: {<<: *port, id: lbo:f78, possible_ids: [cec2019:F10]}

groups:
  unimodal_fixed: [f1, f2, f3, f4, f5, f6, f7, f8, f9]
  unimodal_variable: [f10, f11, f12, f13, f14, f15, f16, f17, f18, f19, f20, f21, f22, f23, f24]
  multimodal_fixed: [f25, f26, f27, f28, f29, f30, f31, f32, f33, f34, f35, f36, f37, f38, f39, f40, f41, f42,
    f43, f44, f45, f46, f47, f48, f49, f50, f51]
  multimodal_variable: [f52, f53, f54, f55, f56, f57, f58, f59, f60, f61, f62, f63, f64, f65, f66, f67, f68]
  cec2019: [f69, f70, f71, f72, f73, f74, f75, f76, f77, f78]

tables:
  - {number: 1, kind: text, title: Twelve recent optimizers and what they are modelled on}
  - &functions
    number: 2
    kind: functions
    title: The unimodal functions of fixed dimension
    columns: [problem, name, dim, range, minimum, problem, name, dim, range, minimum]
  - {<<: *functions, number: 3, title: The unimodal functions of free dimension}
  - {<<: *functions, number: 4, title: The multimodal functions of fixed dimension}
  - {<<: *functions, number: 5, title: The multimodal functions of free dimension}
  - {<<: *functions, number: 6, title: The CEC-2019 functions, columns: [problem, name, dim, range, minimum]}
  - number: 7
    kind: parameters
    title: Parameters of the eight optimizers
    labels: {Chimp: ChOA}
    printed:
      LBO: {beta: 10, final_fraction: 0.25}
      EO: {beta_min: 0.2, beta_max: 0.8, P_CR: 0.2}
      ChOA: {alpha: 20, G0: 100}
      PSO: {c1: 2, c2: 2, w_start: 0.9, w_end: 0.2}
      SCA: {a: 2}
      TLBO: {}
      SLO: {P: 0.8}
      ICA: {pa: 0.25}
  - &comparison
    number: 8
    kind: results
    title: Eight optimizers on the unimodal functions of fixed dimension
    rows: [problem, statistic]
    columns: [algorithm]
    labels: {Chimp: ChOA}
  - {<<: *comparison, number: 9, title: Eight optimizers on the unimodal functions of free dimension}
  - {<<: *comparison, number: 10, title: Eight optimizers on the multimodal functions of fixed dimension}
  - {<<: *comparison, number: 11, title: Eight optimizers on the multimodal functions of free dimension}
  - {<<: *comparison, number: 12, title: Eight optimizers on the CEC-2019 functions}
  - number: 13
    kind: win_counts
    title: How often each optimizer is best
    of_tables: &results [8, 9, 10, 11, 12]
    statistic: median
    labels: {Chimp: ChOA, Functions where it is best: best, Functions where it alone is best: sole_best}
    in_text:
      - {where: The abstract, row: best, percent: 73.3}
      - {where: The abstract, row: sole_best, percent: 20.5}
      - {where: Section 6, row: best, percent: 70.5}
      - {where: Section 6, row: sole_best, percent: 21.8}

figures:
  - {number: 1, kind: population_schematic, title: The population over a run of LBO, algorithm: LBO}
  - {number: 2, kind: move_schematic, title: The three parts of one member's move, algorithm: LBO}
  - {number: 3, kind: flowchart, title: The steps of LBO, algorithm: LBO}
  - number: 4
    kind: sweep
    title: LBO's result by the share of the population that is left at the end
    algorithm: LBO
    parameter: final_fraction
    values: [0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    of_tables: *results
    runs: 5
  - number: 5
    kind: landscape
    title: Eight of the functions in two dimensions
    problems: &eight [f7, f13, f15, f20, f41, f50, f54, f73]
  - {number: 6, kind: convergence, title: Convergence on eight functions, of_tables: *results, problems: *eight}
  - {number: 7, kind: boxplot, title: The spread of results on eight functions, of_tables: *results, problems: *eight}

readings:
  - id: matlab
    summary: the logic of its authors' MATLAB program
    evidence: >-
      The paper names this program under "Data availability". It is run at the paper's settings.
      It moves from the selected member where Eq. 1 moves from the current one, scales the third term by
      the box, mutates with Gaussian noise, and shrinks the population ten times more slowly than Eq. 7.
    algorithms: [LBO]
    optimizer_reading: matlab
    parameters: {beta: 10}
    program: true
  - id: matlab_20
    summary: the logic of its authors' MATLAB program, 20 members and β = 8
    evidence: >-
      The program sets β = 8. Its repository's history holds eight unlabelled convergence curves whose last values
      fit the functions of Figure 6, and whose generations fall from 20 evaluations to 5.
    algorithms: [LBO]
    optimizer_reading: matlab
    population: 20
    parameters: {beta: 8}
  - id: official_cec2019
    summary: the official CEC-2019 functions in place of the port
    evidence: Table 6 names the official suite and prints its minima.
    algorithms: [LBO, EO, ChOA, PSO, SCA, TLBO, SLO, ICA]
    of_tables: [12]
    show_table: true
    functions:
      f69: cec2019:F1
      f70: cec2019:F2
      f71: cec2019:F3
      f72: cec2019:F4
      f73: cec2019:F5
      f74: cec2019:F6
      f75: cec2019:F7
      f76: cec2019:F8
      f77: cec2019:F9
      f78: cec2019:F10

remarks:
  - table: 7
    cell: B2
    algorithm: LBO
    title: Two of LBO's parameters are not given
    message: Algorithm 1 needs the probability of a mutation and Eq. 4 its rate. Neither this table nor the text gives them.

assumptions:
  - >-
    The paper prints no formulas. f1-f68 are taken in the forms of the Heap-Based Optimizer's benchmark program,
    whose names, order and ranges Tables 2-5 follow, and whose departures from the textbook the results show.
  - >-
    f72-f76 run on [-100, 100]. On the printed [-10, 1000], f72 could not go below 3,501, and Table 12 has 9.985.
  - Every run stops at exactly 50,000 evaluations, those of the starting population included.
  - >-
    The captions call Figure 3 the flowchart and Figure 4 the sweep of the final population; Section 3.3 has them the
    other way round. The captions are followed.
  - Only the figures' captions were at hand. Figure 4's shares, its 5 runs and its normalisation are ours.
  - Figure 5's caption does not name its functions. Those of Figures 6 and 7, which span the same five groups, are drawn.
  - >-
    Table 13 names no statistic and no tie rule. It is recounted by medians: Section 4.2 counts LBO as best on f28,
    f49, f50 and f56, where its median is best and its mean is not.

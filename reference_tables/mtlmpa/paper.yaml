format_version: 1
include: [claims.yaml]
name: MTLMPA
citation:
  title: Modified Marine Predators Algorithm hybridized with teaching-learning mechanism for solving optimization problems
  authors: Ma, Chang, Lin, Zhang, Song, Chen
  venue: Mathematical Biosciences and Engineering
  year: 2023
transcription: >-
  Model-transcribed from a machine extraction of the paper's text, without the PDF. The tables are orderly, but some
  cells look like a lost digit, a flipped sign or a slip from a neighbour. Those are kept as extracted and marked
  doubtful.
transcribed_by: model
proposed: MTLMPA

protocol:
  runs: {value: 30, basis: stated, why: Sections 4 and 4.2.}
  population: {value: 40, basis: stated, why: Sections 4 and 4.2.}
  iterations: {value: 500, basis: stated, why: Sections 4 and 4.2.}
  dim: {value: 50, basis: stated, why: "Section 4.1, and the captions of Tables 8 and 9."}
  std:
    value: sample
    basis: inferred
    why: >-
      Two runs in 30 at TF21's next minimum give MTLMPA's mean of -9.813 in Table 4. Their std is the printed 1.29
      on dividing by 29, and 1.27 on dividing by 30.

algorithms:
  PSO:
    basis: assumed
    reading: cap_6
    why: >-
      The paper gives no parameters for it, and Section 4 says that MATLAB was used. So it has the constants of a
      widespread MATLAB PSO, as in the LBO paper, and not optaudit's defaults, which are the SLOA paper's.
  CS: &cited {basis: assumed, why: The paper gives no parameters for it; optaudit's defaults are used.}
  GWO: *cited
  KH: *cited
  SCA: *cited
  WOA: *cited
  TLBO: *cited
  MPA: {basis: stated, why: "Section 2 gives P = 0.5 and FADs = 0.2. It is run as its own authors define it, not with Eq. 2."}
  MTLMPA: {basis: assumed, why: "Eqs. 2, 3 and 5-7 give the method, but w_start, w_end and diff are not defined."}

problems:
  TF1: classical:F1
  TF2: {id: "classical:F2", variant: box_100, why: The range in Table 1.}
  TF3: classical:F3
  TF4: classical:F4
  TF5: classical:F5
  TF6:
    id: classical:F6
    variant: no_floor
    basis: inferred
    why: With the printed floor every result is a whole number. Means such as 3.14e-23 fit only the form without it.
  TF7: classical:F7
  TF8: classical:F8
  TF9: classical:F9
  TF10: classical:F10
  TF11: classical:F11
  TF12: classical:F12
  TF13: classical:F13
  TF14: {id: "classical:F14", variant: box_65, why: The range in Table 1.}
  TF15: classical:F15
  TF16: classical:F16
  TF17: {id: "classical:F17", variant: box_5, why: The range in Table 1.}
  TF18: classical:F18
  TF19:
    id: classical:F19
    basis: inferred
    why: Table 1 gives the range [1, 3], but its minimum of -3.86 and Table 4's results can be reached only on the usual [0, 1].
  TF20:
    id: classical:F20
    variant: p_0.1415
    basis: assumed
    why: The constants are not printed, and -3.322 fits both sets in use. This is the one in much published code.
  TF21: classical:F21
  TF22: classical:F22
  TF23: classical:F23

groups:
  unimodal: [TF1, TF2, TF3, TF4, TF5, TF6, TF7]
  multimodal: [TF8, TF9, TF10, TF11, TF12, TF13]
  fixed_dimension: [TF14, TF15, TF16, TF17, TF18, TF19, TF20, TF21, TF22, TF23]

tables:
  - {number: 1, kind: functions, title: The 23 functions, columns: [problem, formula, dim, range, minimum]}
  - number: 2
    kind: results
    title: MTLMPA and MPA on the unimodal functions
    rows: [problem, statistic]
    columns: [skip, algorithm]
  - &pair
    number: 3
    kind: results
    title: MTLMPA and MPA on the high-dimensional multimodal functions
    rows: [problem]
    columns: [algorithm, statistic]
  - {<<: *pair, number: 4, title: MTLMPA and MPA on the fixed-dimension functions}
  - <<: *pair
    number: 5
    title: MTLMPA and MPA on CEC-2017
    values: unstated
    protocol:
      dim: {value: 10, basis: assumed, why: The paper states none for CEC-2017. Results within 0.1 of 100 suggest the suite's smallest usual size.}
    problems:
      F1: cec2017:F1
      F2: cec2017:F3
      F3: cec2017:F4
      F4: cec2017:F5
      F5: cec2017:F6
      F6: cec2017:F7
      F7: cec2017:F8
      F8: cec2017:F9
      F9: cec2017:F10
      F10: cec2017:F11
      F11: cec2017:F12
      F12: cec2017:F13
      F13: cec2017:F14
      F14: cec2017:F15
      F15: cec2017:F16
      F16: cec2017:F17
      F17: cec2017:F18
      F18: cec2017:F19
      F19: cec2017:F20
      F20: cec2017:F21
      F21: cec2017:F22
      F22: cec2017:F23
      F23: cec2017:F24
      F24: cec2017:F25
      F25: cec2017:F26
      F26: cec2017:F27
      F27: cec2017:F28
      F28: cec2017:F29
      F29: cec2017:F30
  - &means
    number: 6
    kind: results
    title: Nine optimizers' means in 10 dimensions
    rows: [problem]
    columns: [algorithm]
    statistic: mean
    protocol: {dim: {value: 10, basis: stated, why: The captions of Tables 6 and 7.}}
  - {<<: *means, number: 7, title: Nine optimizers' stds in 10 dimensions, statistic: std}
  - {<<: *means, number: 8, title: Nine optimizers' means in 50 dimensions, protocol: {}}
  - {<<: *means, number: 9, title: Nine optimizers' stds in 50 dimensions, statistic: std, protocol: {}}
  - <<: *means
    number: 10
    title: Nine optimizers' means in 100 dimensions
    protocol: &dim_100 {dim: {value: 100, basis: stated, why: The captions of Tables 10 and 11.}}
  - {<<: *means, number: 11, title: Nine optimizers' stds in 100 dimensions, statistic: std, protocol: *dim_100}

figures:
  - {number: 1, kind: flowchart, title: The steps of MTLMPA, algorithm: MTLMPA}
  - {number: 2, kind: convergence, title: MTLMPA and MPA on TF1, of_tables: [2], problems: [TF1]}
  - {number: 3, kind: convergence, title: MTLMPA and MPA on TF3, of_tables: [2], problems: [TF3]}
  - {number: 4, kind: convergence, title: MTLMPA and MPA on TF5, of_tables: [2], problems: [TF5]}
  - {number: 5, kind: convergence, title: MTLMPA and MPA on TF7, of_tables: [2], problems: [TF7]}
  - {number: 6, kind: convergence, title: MTLMPA and MPA on TF9, of_tables: [3], problems: [TF9]}
  - {number: 7, kind: convergence, title: MTLMPA and MPA on TF11, of_tables: [3], problems: [TF11]}
  - {number: 8, kind: convergence, title: MTLMPA and MPA on F1 of CEC-2017, of_tables: [5], problems: [F1]}
  - {number: 9, kind: convergence, title: MTLMPA and MPA on F3 of CEC-2017, of_tables: [5], problems: [F3]}
  - {number: 10, kind: convergence, title: MTLMPA and MPA on F5 of CEC-2017, of_tables: [5], problems: [F5]}
  - {number: 11, kind: convergence, title: MTLMPA and MPA on F2 of CEC-2017, of_tables: [5], problems: [F2]}
  - {number: 12, kind: convergence, title: All nine on TF1 in 10 dimensions, of_tables: [6], problems: [TF1]}
  - {number: 13, kind: convergence, title: All nine on TF2 in 10 dimensions, of_tables: [6], problems: [TF2]}
  - {number: 14, kind: convergence, title: All nine on TF3 in 10 dimensions, of_tables: [6], problems: [TF3]}
  - {number: 15, kind: convergence, title: All nine on TF5 in 10 dimensions, of_tables: [6], problems: [TF5]}
  - {number: 16, kind: convergence, title: All nine on TF6 in 10 dimensions, of_tables: [6], problems: [TF6]}
  - {number: 17, kind: convergence, title: All nine on TF9 in 10 dimensions, of_tables: [6], problems: [TF9]}
  - {number: 18, kind: convergence, title: All nine on TF11 in 10 dimensions, of_tables: [6], problems: [TF11]}
  - {number: 19, kind: convergence, title: All nine on TF12 in 10 dimensions, of_tables: [6], problems: [TF12]}
  - {number: 20, kind: convergence, title: All nine on TF13 in 10 dimensions, of_tables: [6], problems: [TF13]}
  - {number: 21, kind: convergence, title: All nine on TF1 in 50 dimensions, of_tables: [8], problems: [TF1]}
  - {number: 22, kind: convergence, title: All nine on TF2 in 50 dimensions, of_tables: [8], problems: [TF2]}
  - {number: 23, kind: convergence, title: All nine on TF3 in 50 dimensions, of_tables: [8], problems: [TF3]}
  - {number: 24, kind: convergence, title: All nine on TF4 in 50 dimensions, of_tables: [8], problems: [TF4]}
  - {number: 25, kind: convergence, title: All nine on TF6 in 50 dimensions, of_tables: [8], problems: [TF6]}
  - {number: 26, kind: convergence, title: All nine on TF9 in 50 dimensions, of_tables: [8], problems: [TF9]}
  - {number: 27, kind: convergence, title: All nine on TF10 in 50 dimensions, of_tables: [8], problems: [TF10]}
  - {number: 28, kind: convergence, title: All nine on TF11 in 50 dimensions, of_tables: [8], problems: [TF11]}
  - {number: 29, kind: convergence, title: All nine on TF13 in 50 dimensions, of_tables: [8], problems: [TF13]}
  - {number: 30, kind: convergence, title: All nine on TF1 in 100 dimensions, of_tables: [10], problems: [TF1]}
  - {number: 31, kind: convergence, title: All nine on TF2 in 100 dimensions, of_tables: [10], problems: [TF2]}
  - {number: 32, kind: convergence, title: All nine on TF3 in 100 dimensions, of_tables: [10], problems: [TF3]}
  - {number: 33, kind: convergence, title: All nine on TF4 in 100 dimensions, of_tables: [10], problems: [TF4]}
  - {number: 34, kind: convergence, title: All nine on TF5 in 100 dimensions, of_tables: [10], problems: [TF5]}
  - {number: 35, kind: convergence, title: All nine on TF9 in 100 dimensions, of_tables: [10], problems: [TF9]}
  - {number: 36, kind: convergence, title: All nine on TF11 in 100 dimensions, of_tables: [10], problems: [TF11]}
  - {number: 37, kind: convergence, title: All nine on TF12 in 100 dimensions, of_tables: [10], problems: [TF12]}
  - {number: 38, kind: convergence, title: All nine on TF13 in 100 dimensions, of_tables: [10], problems: [TF13]}

readings:
  - id: mpa_phase_2
    summary: MPA's own second phase in place of Eq. 2
    evidence: Eq. 2 is given as MPA's, but moves from the elite, where MPA moves each member from its own place.
    algorithms: [MTLMPA]
    of_tables: &up_to_50 [2, 3, 4, 6, 7, 8, 9]
    optimizer_reading: mpa_phase_2
  - id: w_end_0.4
    summary: an inertia weight that ends at 0.4
    evidence: The paper gives no values. 0.2 comes from a third party's script, and 0.9 to 0.4 is the usual schedule.
    algorithms: [MTLMPA]
    of_tables: *up_to_50
    parameters: {w_end: 0.4}
  - id: tf2_within_10
    summary: TF2 on the usual range of ±10
    evidence: Table 1 gives ±100, as in the rows above and below, where the usual definition has ±10.
    algorithms: [PSO, CS, GWO, KH, SCA, WOA, TLBO, MPA, MTLMPA]
    problems: [TF2]
    variants: {TF2: standard}
  - id: pso_defaults
    summary: PSO's speed limited to a tenth of the range and its inertia falling from 0.9 to 0.1
    evidence: The paper gives no parameters. These are optaudit's defaults, and were tried first.
    algorithms: [PSO]
    optimizer_reading: as_printed
  - id: best_is_one_run
    summary: '"Best" taken as the result of a single run'
    evidence: In Tables 2 and 3 "Best" is often worse than "Ave", which the least of 30 results cannot be.
    algorithms: [MTLMPA, MPA]
    of_tables: [2, 3, 4]
    single_run: [best]
  - id: always_f1
    summary: CEC-2017's F1 run for every row of Table 5
    evidence: Nearly every "Best" in Table 5 lies just above 100, F1's minimum. The other minima are 300 to 3000.
    algorithms: [MTLMPA, MPA]
    of_tables: [5]
    functions: {"*": "cec2017:F1"}
    show_table: true

remarks:
  - table: 1
    cell: B4
    problem: TF3
    title: Misprint in the formula of TF3
    message: The inner sum runs to d. The usual form, which is used, stops at i.
  - table: 1
    cell: B7
    problem: TF6
    title: Misprint in the formula of TF6
    message: The sum stops at d − 1. The usual form, which is used, runs to d.
  - table: 1
    cell: B12
    problem: TF11
    title: A stray sign in the formula of TF11
    message: As extracted, the first term is negative, and 0 would not be the minimum. The usual form is used.
  - table: 1
    cell: B13
    problem: TF12
    title: A stray sign and a lost digit in the formula of TF12
    message: As extracted, it starts with a minus and has 0 sin(πy₁) for 10 sin²(πy₁). The usual form is used.
  - table: 1
    cell: B14
    problem: TF13
    title: Misprint in the formula of TF13
    message: The sum has sin²(3πxᵢ + 1). The usual form, which is used, has sin²(3πxᵢ₊₁).

assumptions:
  - >-
    MTLMPA's inertia weight falls from 0.9 to 0.2, and diff is r (best − TF × mean). Both come from a third party's
    script of the predecessor, MTLBO, and are not known to be the authors' choices.
  - Eq. 2 differs from MPA's own second phase. MTLMPA runs with Eq. 2 as printed, and the baseline MPA with its own.
  - >-
    Table 5's F1-F29 are CEC-2017 without the withdrawn F2, so its F2 is the official F3 and its F29 the official
    F30. The labels could also be the official numbers, which would lower each minimum after the first by 100.
  - Table 5 holds function values, as its text implies, and not errors above the minimum.
  - The constants of TF14, TF15 and TF19-TF23 are not printed; the usual ones are used.

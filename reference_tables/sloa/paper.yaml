format_version: 1
include: [claims.yaml]
name: SLOA
citation:
  title: "Snow Leopard Optimization Algorithm: A New Nature-Based Optimization Algorithm for Solving Optimization Problems"
  authors: Coufal, Hubálovský, Hubálovská, Balogh
  venue: Mathematics 9, 2832
  year: 2021
  doi: 10.3390/math9212832
transcription: >-
  Model-transcribed from a machine extraction of the paper's text, without the PDF. The result tables show no
  damage; some formulas had lost their absolute-value bars.
transcribed_by: model
proposed: SLOA

protocol:
  runs: {value: 20, basis: stated, why: "Section 4 and Eq. 10."}
  population:
    value: 50
    basis: inferred
    why: SLOA's means in Tables 2-4, and at 1000 iterations in Table 6, are those of Table 7's column for 50 members.
  iterations:
    value: 1000
    basis: inferred
    why: SLOA's means in Tables 2-4, and at 50 members in Table 7, are those of Table 6's column for 1000 iterations.
  dim: {value: 30, basis: stated, why: Tables A1 and A2.}
  std: {value: population, basis: stated, why: Eq. 11 divides by 20.}

algorithms:
  GA: {basis: assumed, why: "Table 1 gives the operators and their rates, but no mutation width, fitness scaling or survival rule."}
  PSO: {basis: stated, why: Table 1.}
  GSA: {basis: stated, why: Table 1.}
  TLBO: {basis: stated, why: Table 1.}
  GWO: {basis: stated, why: Table 1.}
  GOA: {basis: stated, why: Table 1., parameters: {c_min: 0.0001}}
  TSA: {basis: stated, why: Table 1.}
  MPA: {basis: stated, why: Table 1.}
  SLOA: {basis: stated, why: "Eqs. 3-9 and Algorithm 1, with P = 0.375 from Section 3.2.2."}

problems:
  F1: classical:F1
  F2: classical:F2
  F3: classical:F3
  F4: classical:F4
  F5: classical:F5
  F6:
    id: classical:F6
    variant_by_algorithm: {TLBO: no_floor, GWO: no_floor, GOA: no_floor, TSA: no_floor, MPA: no_floor}
    basis: inferred
    why: >-
      With the printed floor every result is a whole number, so a mean of 20 runs is a multiple of 0.05. The means
      of GA, PSO, GSA and SLOA (14.55, 20.25, 0, 0) are; the other five, such as 0.4435 and 6.14e-8, fit only the
      form without the floor.
  F7: classical:F7
  F8: classical:F8
  F9: classical:F9
  F10: classical:F10
  F11: classical:F11
  F12: classical:F12
  F13: classical:F13
  F14: {id: classical:F14, variant: box_65.53, why: The range in Table A3.}
  F15: classical:F15
  F16: classical:F16
  F17: classical:F17
  F18: {id: classical:F18, variant: box_5, why: The range in Table A3.}
  F19: classical:F19
  F20:
    id: classical:F20
    variant: p_0.1415
    basis: inferred
    why: The constants are not printed. SLOA's mean of -3.32199 is the minimum with p₃₂ = 0.1415.
  F21: classical:F21
  F22: classical:F22
  F23: classical:F23

groups:
  unimodal: [F1, F2, F3, F4, F5, F6, F7]
  multimodal: [F8, F9, F10, F11, F12, F13]
  fixed_dimension: [F14, F15, F16, F17, F18, F19, F20, F21, F22, F23]

tables:
  - number: 1
    kind: parameters
    title: Parameters of the baselines
    printed:
      GA: {crossover_rate: 0.8, overshoot: 0.5, mutation_rate: 0.05}
      PSO: {c1: 2, c2: 2, w_start: 0.9, w_end: 0.1, velocity_fraction: 0.1}
      GSA: {alpha: 20, G0: 100}
      TLBO: {}
      GWO: {a_start: 2}
      GOA: {c_min: 0.0001, c_max: 1}
      TSA: {P_min: 1, P_max: 4}
      MPA: {P: 0.5, FADs: 0.2}
  - &comparison
    number: 2
    kind: results
    title: Nine optimizers on the unimodal functions
    rows: [problem, statistic]
    columns: [algorithm]
  - {<<: *comparison, number: 3, title: Nine optimizers on the high-dimensional multimodal functions}
  - {<<: *comparison, number: 4, title: Nine optimizers on the fixed-dimension multimodal functions}
  - number: 5
    kind: p_values
    title: Wilcoxon tests of SLOA against each baseline
    test: rank_sum
    of_tables: [2, 3, 4]
    labels:
      Unimodal: unimodal
      High—Multimodal: multimodal
      Fixed—Multimodal: fixed_dimension
      SLOA vs. MPA: MPA
      SLOA vs. TSA: TSA
      SLOA vs. GOA: GOA
      SLOA vs. GWO: GWO
      SLOA vs. TLBO: TLBO
      SLOA vs. GSA: GSA
      SLOA vs. PSO: PSO
      SLOA vs. GA: GA
  - &sensitivity
    number: 6
    kind: results
    title: SLOA's mean by number of iterations
    rows: [problem]
    columns: [skip, iterations]
    algorithm: SLOA
    statistic: mean
  - {<<: *sensitivity, number: 7, title: SLOA's mean by population size, columns: [skip, population]}
  - {<<: *sensitivity, number: 8, title: SLOA's mean by the parameter P, columns: [skip, "parameter:P"]}
  - &functions
    number: A1
    kind: functions
    title: The unimodal functions
    columns: [problem, formula, range, dim, minimum]
  - {<<: *functions, number: A2, title: The high-dimensional multimodal functions}
  - {<<: *functions, number: A3, title: The fixed-dimension multimodal functions}

figures:
  - {number: 1, kind: flowchart, title: The steps of SLOA, algorithm: SLOA}
  - {number: 2, kind: boxplot, title: The spread of each optimizer's results, of_tables: [2, 3, 4]}
  - {number: 3, kind: convergence, title: SLOA's convergence by number of iterations, of_tables: [6]}
  - {number: 4, kind: convergence, title: SLOA's convergence by population size, of_tables: [7]}
  - {number: 5, kind: convergence, title: SLOA's convergence by the parameter P, of_tables: [8]}

readings:
  - id: per_member
    summary: SLOA's guide, prey and factor I drawn once per member
    evidence: Algorithm 1 draws them inside the loop over coordinates, but Eqs. 3 and 7 compare whole members' values.
    algorithms: [SLOA]
    of_tables: [2, 3, 4, 6]
    optimizer_reading: per_member
  - id: full_distance
    summary: GOA's distances taken over all coordinates
    evidence: GOA's authors' code takes them over pairs of coordinates; another copy in circulation takes them over all.
    algorithms: [GOA]
    optimizer_reading: full_distance
  - id: few_mutants
    summary: GA's mutation probability of 0.05 taken per member
    evidence: Table 1 does not say whether the probability is that of a gene or of a member.
    algorithms: [GA]
    optimizer_reading: few_mutants
  - id: mpa_dim_50
    summary: 50 dimensions, 40 members and 500 iterations
    evidence: >-
      MPA's mean on F5, 46.049, nearly equals the 46.045 that the MTLMPA paper prints for these settings, and is
      far above the 29 that F5 has at the origin in 30 dimensions.
    algorithms: [MPA]
    of_tables: [2, 3]
    dim: 50
    population: 40
    iterations: 500

remarks:
  - table: 1
    cell: B13
    algorithm: GOA
    title: Random numbers that GOA does not have
    message: The row lists random numbers r₁, r₂ and r₃. GOA draws none after its starting population.
  - table: 5
    cell: A1
    title: The caption reverses the threshold
    message: The caption has p ≥ 0.05, where Section 4.4 takes p < 0.05 as significant.
  - table: 8
    cell: B1
    title: The caption repeats Table 7's
    message: The caption names the population size, but the header and Section 4.5 say that the table varies P.
  - table: A2
    cell: B6
    problem: F12
    title: Misprints in the formula of F12
    message: >-
      The first sine is not squared, the first sum runs to m where yₘ₊₁ does not exist, y is not defined, and the
      penalty's first case has xᵢ > −a for xᵢ > a. The usual form is used.
  - table: A2
    cell: B7
    problem: F13
    title: Misprint in the formula of F13
    message: The sum has sin²(3πxᵢ + 1) and runs to m; the usual form, which is used, has sin²(3πxᵢ₊₁) and stops at m − 1.
  - table: A3
    cell: B3
    problem: F15
    title: Misprint in the formula of F15
    message: The numerator has xᵢ, for i up to 11 in 4 dimensions. The usual form, which is used, has x₁.
  - table: A3
    cell: B6
    problem: F18
    title: Misplaced brackets in the formula of F18
    message: Two brackets close early and a comma stands for a product. The usual form is used.
  - &shekel
    table: A3
    cell: B9
    problem: F21
    title: Misprint in a Shekel function
    message: The formula has 6cᵢ. The printed minimum belongs to the usual form with cᵢ, which is used.
  - {<<: *shekel, cell: B10, problem: F22}
  - {<<: *shekel, cell: B11, problem: F23}

assumptions:
  - The baselines ran with SLOA's 50 members and 1000 iterations. The paper gives neither for them.
  - Tables 6-8 print means of 20 runs, since one column of each repeats SLOA's means of Tables 2-4.
  - SLOA draws its random numbers per coordinate, as Algorithm 1 has it, and evaluates the prey that it assembles.
  - SLOA clips points to the box, and its population stays sorted after mortality. The paper says neither.
  - The constants of F14, F15 and F19-F23 are not printed; the usual ones are used.

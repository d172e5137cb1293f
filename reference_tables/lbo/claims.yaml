# Medians decide, as in the recount of Table 13. The paper's "optimal value" is the best of the eight optimizers.
claims:
  - id: best-on-58
    where: Abstract; Section 4.3
    claim: LBO has the best result on 58 of the 78 functions.
    parts: [{kind: best, tables: &results [8, 9, 10, 11, 12], statistic: median, needs: 58}]
  - id: alone-on-16
    where: Abstract; Section 4.3
    claim: LBO alone has the best result on 16 of the 78 functions.
    parts: [{kind: better, tables: *results, statistic: median, needs: 16}]
  - id: counts-in-conclusion
    where: Section 6
    claim: LBO has the best result on 70.5% of the functions (55), and alone has it on 21.8% (17).
    parts:
      - {kind: best, tables: *results, statistic: median, needs: 55}
      - {kind: better, tables: *results, statistic: median, needs: 17}
  - id: best-overall
    where: Abstract; Section 4.3
    claim: LBO is the best of the eight optimizers.
    parts:
      - {kind: superior, tables: *results, statistic: median, shifted: &all [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12, F13]}
  - id: best-on-most
    where: Section 6
    claim: LBO does best on most of the benchmark functions.
    parts: [{kind: best, tables: *results, statistic: median, needs: most, shifted: *all}]
  - id: unimodal-fixed
    where: Section 4.2, on Table 8
    claim: LBO has the best mean on every unimodal function of fixed dimension but f7.
    parts: [{kind: best, tables: [8], functions: [f1, f2, f3, f4, f5, f6, f8, f9]}]
  - id: unimodal-alone
    where: Section 4.2, on Table 9
    claim: LBO alone has the best result on f10, f12, f13, f16, f18, f19, f21, f23 and f24.
    parts:
      - kind: better
        tables: [9]
        statistic: median
        functions: [f10, f12, f13, f16, f18, f19, f21, f23, f24]
        # Sphere, Schwefel 2.22, Schwefel 2.21 and Rosenbrock are f10, f16, f13 and f18.
        shifted: [F1, F2, F4, F5]
  - id: multimodal-fixed
    where: Section 4.2, on Table 10
    claim: LBO has the best result on 23 of the 27 multimodal functions of fixed dimension.
    parts: [{kind: best, tables: [10], statistic: median, needs: 23}]
  - id: multimodal-alone
    where: Section 4.2, on Table 11
    claim: LBO alone has the best result on f56, f57, f60 and f68.
    parts: [{kind: better, tables: [11], statistic: median, functions: [f56, f57, f60, f68]}]
  - id: cec-2019
    where: Section 4.2, on Table 12
    claim: On CEC-2019 LBO alone is best on f72, f74, f75 and f76, and shares first place on f70 and f71.
    parts:
      - {kind: better, tables: [12], statistic: median, functions: [f72, f74, f75, f76]}
      - {kind: best, tables: [12], statistic: median, functions: [f70, f71]}
  - id: final-population
    where: Section 3.3, on Figure 4
    claim: LBO does best when its population falls to 20-30% of its first size.
    parts: [{kind: best_range, figure: 4, between: [0.2, 0.3]}]
  - id: dispatch-3
    where: Sections 5.1.2 and 6
    claim: On the 3-unit system LBO has the lowest cost, emission and loss.
    parts: [{kind: case_study, table: 15, statistics: [cost, emission, loss]}]
  - id: dispatch-10
    where: Sections 5.1.2 and 6
    claim: On the 10-unit system LBO has the lowest cost and loss.
    parts: [{kind: case_study, table: 16, statistics: [cost, loss]}]
  - id: dispatch-40
    where: Sections 5.1.2 and 6
    claim: On the 40-unit system LBO has the lowest emission.
    parts: [{kind: case_study, table: 17, statistics: [emission]}]
  - id: covid-errors
    where: Abstract; Sections 5.2.2 and 6
    claim: LBO fits the COVID-19 counts of Iran and Italy with smaller errors than TLBO and PSO.
    parts: [{kind: case_study, table: 20, statistics: [MAE, MSE]}]

claims:
  - id: more-competitive
    where: Abstract
    claim: MTLMPA is more competitive than several state-of-the-art optimizers.
    parts: [{kind: superior, tables: [6, 8, 10], needs: most}]
  - id: beats-mpa-unimodal
    where: Section 4.1.1
    claim: MTLMPA does better than MPA on TF1-TF4 and TF7.
    parts: [{kind: better, tables: [2], functions: [TF1, TF2, TF3, TF4, TF7]}]
  - id: mpa-ahead-on-two
    where: Section 4.1.1
    claim: MPA does somewhat better than MTLMPA on TF5 and TF6.
    parts: [{kind: better, tables: [2], algorithm: MPA, functions: [TF5, TF6]}]
  - id: beats-mpa-multimodal
    where: Section 4.1.2
    claim: MTLMPA does better than MPA on TF8-TF11.
    parts: [{kind: better, tables: [3], functions: [TF8, TF9, TF10, TF11]}]
  - id: fixed-optima
    where: Section 4.1.2
    claim: MTLMPA and MPA can both find the global optimum of every fixed-dimension function.
    parts:
      - {kind: optimum, tables: [4], statistic: best}
      - {kind: optimum, tables: [4], statistic: best, algorithm: MPA}
  - id: steadier-on-fixed
    where: Section 4.1.2
    claim: On the fixed-dimension functions MTLMPA is more stable than MPA.
    parts: [{kind: superior, tables: [4], statistic: std}]
  - id: explores-better
    where: Section 4.1.2
    claim: MTLMPA explores better than MPA on most of the multimodal functions.
    parts: [{kind: superior, tables: [3, 4]}]
  - id: cec-optimum
    where: Section 4.1.4
    claim: On CEC-2017 MTLMPA converges to the optimum every time.
    parts: [{kind: optimum, tables: [5], within: 0.01}]
  - id: cec-beats-mpa
    where: Section 4.1.4
    claim: On CEC-2017 MTLMPA ends at better values than MPA, and is more stable.
    parts:
      - {kind: superior, tables: [5]}
      - {kind: superior, tables: [5], statistic: std}
  - id: beats-mpa-in-10
    where: Section 4.2, on Table 6
    claim: In 10 dimensions MTLMPA is more accurate than MPA.
    parts: [{kind: better, tables: [6], rivals: [MPA], needs: most}]
  - id: beats-kh
    where: Section 4.2, on Table 6
    claim: In 10 dimensions MTLMPA does better than KH on TF5, TF6, TF10 and TF12.
    parts: [{kind: better, tables: [6], functions: [TF5, TF6, TF10, TF12], rivals: [KH]}]
  - id: best-in-50
    where: Section 4.2, on Table 8
    claim: >-
      In 50 dimensions MTLMPA does best on TF3, TF5 and TF9-TF11. (It also lists TF14-TF20, which the table does
      not have.)
    parts: [{kind: best, tables: [8], functions: [TF3, TF5, TF9, TF10, TF11]}]
  - id: never-far-behind
    where: Section 4.2, on Table 8
    claim: In 50 dimensions, where MTLMPA is not best, it is less than an order of magnitude behind.
    parts: [{kind: near_best, tables: [8], factor: 10}]
  - id: std-in-50
    where: Section 4.2, on Table 9
    claim: In 50 dimensions MTLMPA's std beats that of most others on TF2-TF4, TF7, TF9-TF11 and TF13.
    parts: [{kind: best, rank: 4, tables: [9], statistic: std, functions: [TF2, TF3, TF4, TF7, TF9, TF10, TF11, TF13]}]
  - id: good-in-100
    where: Section 4.2, on Table 10
    claim: In 100 dimensions MTLMPA still does well on TF1-TF4, TF7, TF9-TF11 and TF13.
    parts: [{kind: best, rank: 5, tables: [10], functions: [TF1, TF2, TF3, TF4, TF7, TF9, TF10, TF11, TF13]}]
  - id: better-on-most
    where: Section 5
    claim: On most functions MTLMPA converges better, and is more stable, than the other optimizers.
    parts:
      - {kind: superior, tables: [6, 8, 10]}
      - {kind: superior, tables: [7, 9, 11], statistic: std}

# The findings of earlier releases, so that links to them keep working. Cells are TABLE:CELL.
format_version: 1
findings:
  lbo-std-too-large-a4d5d6: {check: std_too_large, title: Std too large for the mean (6 results), cells: '9:C9 9:C10
      9:C12 9:C13 9:C21 9:C22 9:C36 9:C37 9:C45 9:C46 10:C72 10:C73'}
  lbo-mean-median-gap-8c50fe: {check: mean_median_gap, title: Mean too far from the median (3 results), cells: '10:C47
      10:C48 10:C49 10:C74 10:C75 10:C76 12:C2 12:C3 12:C4'}
  lbo-mean-median-gap-d240f5: {check: mean_median_gap, title: Mean too far from the median (3 results), cells: '10:I80
      10:I81 10:I82 12:I2 12:I3 12:I4 12:I23 12:I24 12:I25'}
  lbo-granularity-921146: {check: granularity, title: Not from whole numbers, cells: '9:G18 9:G19'}
  lbo-granularity-92c9d1: {check: granularity, title: Not from whole numbers, cells: '9:J18 9:J19'}
  lbo-std-too-large-6e02a0: {check: std_too_large, title: Std too large for the mean, cells: '9:J45 9:J46 9:J44'}
  lbo-mean-median-gap-064618: {check: mean_median_gap, title: Mean too far from the median, cells: '11:D17 11:D18
      11:D19'}
  lbo-mean-median-gap-9346f3: {check: mean_median_gap, title: Mean too far from the median, cells: '12:G2 12:G3
      12:G4'}
  lbo-mean-median-gap-559163: {check: mean_median_gap, title: Mean too far from the median, cells: '12:H2 12:H3
      12:H4'}
  lbo-std-too-large-a05dca: {check: std_too_large, title: Std too large for the mean, cells: '8:C15 8:C16'}
  lbo-mean-median-gap-a6f1fc: {check: mean_median_gap, title: Mean too far from the median, cells: '8:C20 8:C21
      8:C22'}
  lbo-mean-median-gap-b090d6: {check: mean_median_gap, title: Mean too far from the median, cells: '10:C8 10:C9
      10:C10'}
  lbo-mean-below-median-6639e9: {check: mean_below_median, title: Mean cannot go with the median, cells: '9:J2 9:J3'}
  lbo-mean-median-gap-48f18c: {check: mean_median_gap, title: Mean too far from the median, cells: '9:I20 9:I21
      9:I22'}
  lbo-mean-median-gap-0df1b5: {check: mean_median_gap, title: Mean too far from the median, cells: '9:F32 9:F33
      9:F34'}
  lbo-mean-median-gap-a85e76: {check: mean_median_gap, title: Mean too far from the median, cells: '9:D35 9:D36
      9:D37'}
  lbo-mean-median-gap-d755a1: {check: mean_median_gap, title: Mean too far from the median, cells: '9:E41 9:E42
      9:E43'}
  lbo-mean-median-gap-0d99be: {check: mean_median_gap, title: 'Mean too far from the median, if 0 is zero (2 results)',
    cells: '9:J8 9:J9 9:J10 9:J20 9:J21 9:J22'}
  lbo-implied-runs-36d18d: {check: implied_runs, title: 'Rows that fit 3 runs, not 30', cells: '8:J2 8:J3 8:J4 9:J11
      9:J12 9:J13 9:J35 9:J36 9:J37 10:J38 10:J39 10:J40 10:J53 10:J54 10:J55 10:J74 10:J75 10:J76'}
  lbo-std-below-spacing-211f22: {check: std_below_spacing, title: Std finer than double precision, cells: '9:D36
      9:D37'}
  lbo-function-form-8a9c9f: {check: function_form, title: The form of the function used, cells: '2:B4'}
  lbo-function-form-7950c1: {check: function_form, title: The form of the function used, cells: '2:G3'}
  lbo-function-form-f5054f: {check: function_form, title: The form of the function used, cells: '2:G4'}
  lbo-function-form-1135b0: {check: function_form, title: The form of the function used, cells: '3:B3'}
  lbo-function-form-a82281: {check: function_form, title: The form of the function used, cells: '3:B6'}
  lbo-function-form-012987: {check: function_form, title: The form of the function used, cells: '3:B8'}
  lbo-function-form-9a427c: {check: function_form, title: The form of the function used, cells: '3:G5'}
  lbo-printed-optimum-6699fd: {check: printed_optimum, title: The printed minimum is not the function's, cells: '3:J6'}
  lbo-function-form-91f3c0: {check: function_form, title: The form of the function used, cells: '3:G6'}
  lbo-function-form-3eabcf: {check: function_form, title: The form of the function used, cells: '3:G7'}
  lbo-function-form-34c8d0: {check: function_form, title: The form of the function used, cells: '4:B4'}
  lbo-function-form-a72a06: {check: function_form, title: The form of the function used, cells: '4:B7'}
  lbo-printed-optimum-89116a: {check: printed_optimum, title: The printed minimum is not the function's, cells: '4:E10'}
  lbo-function-form-4a8ad1: {check: function_form, title: The form of the function used, cells: '4:B10'}
  lbo-function-form-050ecd: {check: function_form, title: The form of the function used, cells: '4:B13'}
  lbo-printed-optimum-50c586: {check: printed_optimum, title: The printed minimum is not the function's, cells: '4:E15'}
  lbo-function-form-f40e49: {check: function_form, title: The form of the function used, cells: '4:B15'}
  lbo-printed-optimum-61464f: {check: printed_optimum, title: The printed minimum is not the function's, cells: '4:J2'}
  lbo-function-form-65342f: {check: function_form, title: The form of the function used, cells: '4:G2'}
  lbo-printed-optimum-e03ea7: {check: printed_optimum, title: The printed minimum is not the function's, cells: '4:J6'}
  lbo-function-form-ca75ff: {check: function_form, title: The form of the function used, cells: '4:G6'}
  lbo-function-form-dcd244: {check: function_form, title: The form of the function used, cells: '4:G7'}
  lbo-printed-optimum-5e1384: {check: printed_optimum, title: The printed minimum is not the function's, cells: '5:E2'}
  lbo-function-form-bf8b8f: {check: function_form, title: The form of the function used, cells: '5:B2'}
  lbo-function-form-221e8b: {check: function_form, title: The form of the function used, cells: '5:B8'}
  lbo-printed-optimum-deea47: {check: printed_optimum, title: The printed minimum is not the function's, cells: '5:E9'}
  lbo-function-form-420721: {check: function_form, title: The form of the function used, cells: '5:B9'}
  lbo-function-form-4a6821: {check: function_form, title: The form of the function used, cells: '5:G3'}
  lbo-printed-optimum-3bd93b: {check: printed_optimum, title: The printed minimum is not the function's, cells: '6:E2'}
  lbo-function-form-94bb07: {check: function_form, title: The form of the function used, cells: '6:B2'}
  lbo-printed-range-823952: {check: printed_range, title: The printed range is not the one used, cells: '6:D3'}
  lbo-printed-optimum-3b4dfe: {check: printed_optimum, title: The printed minimum is not the function's, cells: '6:E3'}
  lbo-function-form-0d18cc: {check: function_form, title: The form of the function used, cells: '6:B3'}
  lbo-printed-optimum-67cc1a: {check: printed_optimum, title: The printed minimum is not the function's, cells: '6:E4'}
  lbo-function-form-8f5f46: {check: function_form, title: The form of the function used, cells: '6:B4'}
  lbo-printed-range-950bc6: {check: printed_range, title: The printed range is not the one used, cells: '6:D5'}
  lbo-printed-optimum-a20fd2: {check: printed_optimum, title: The printed minimum is not the function's, cells: '6:E5'}
  lbo-function-form-cc77ec: {check: function_form, title: The form of the function used, cells: '6:B5'}
  lbo-printed-range-e557aa: {check: printed_range, title: The printed range is not the one used, cells: '6:D6'}
  lbo-function-form-d927f0: {check: function_form, title: The form of the function used, cells: '6:B6'}
  lbo-printed-range-c94a20: {check: printed_range, title: The printed range is not the one used, cells: '6:D7'}
  lbo-function-form-d92a2f: {check: function_form, title: The form of the function used, cells: '6:B7'}
  lbo-printed-range-e2c845: {check: printed_range, title: The printed range is not the one used, cells: '6:D8'}
  lbo-printed-optimum-242aac: {check: printed_optimum, title: The printed minimum is not the function's, cells: '6:E8'}
  lbo-function-form-ef6bd2: {check: function_form, title: The form of the function used, cells: '6:B8'}
  lbo-printed-range-ac9fff: {check: printed_range, title: The printed range is not the one used, cells: '6:D9'}
  lbo-function-form-3829c8: {check: function_form, title: The form of the function used, cells: '6:B9'}
  lbo-printed-optimum-c8f11a: {check: printed_optimum, title: The printed minimum is not the function's, cells: '6:E10'}
  lbo-function-form-9db1ad: {check: function_form, title: The form of the function used, cells: '6:B10'}
  lbo-printed-optimum-b23bf3: {check: printed_optimum, title: The printed minimum is not the function's, cells: '6:E11'}
  lbo-function-form-180bbd: {check: function_form, title: The form of the function used, cells: '6:B11'}
  lbo-printed-parameters-dd5802: {check: printed_parameters, title: Parameters of another optimizer, cells: '7:B3'}
  lbo-printed-parameters-23bcd7: {check: printed_parameters, title: Parameters of another optimizer, cells: '7:B4'}
  lbo-printed-parameters-bec43f: {check: printed_parameters, title: Parameters of another optimizer, cells: '7:B9'}
  lbo-misprint-59bad8: {check: misprint, title: Two of LBO's parameters are not given, cells: '7:B2'}
  lbo-misprint-cfb4e2: {check: misprint, title: The meanings of γ and δ are swapped, cells: '18:A4'}
  lbo-percentage-a54b39: {check: percentage, title: A percentage that its count does not give, cells: '13:B2'}
  lbo-win-count-8602e8: {check: win_count, title: A win count that the results do not give, cells: '13:C3 13:E3'}
  lbo-dispatch-balance-b002e6: {check: dispatch_balance, title: LBO's dispatch is 0.99 MW short of demand plus losses,
    cells: '15:B2 15:B3 15:B4 15:B7'}
  lbo-dispatch-front-3a54e6: {check: dispatch_front, title: LBO's result lies beyond the feasible front, cells: '15:B6'}
  lbo-dispatch-balance-ba99d2: {check: dispatch_balance, title: GA's dispatch is 0.094 MW over demand plus losses,
    cells: '15:C2 15:C3 15:C4 15:C7'}
  lbo-dispatch-totals-211dc2: {check: dispatch_totals, title: MSFLA's outputs do not give its totals (loss), cells: '15:F7'}
  lbo-dispatch-balance-c13647: {check: dispatch_balance, title: KKO's dispatch is 0.099 MW short of demand plus
      losses, cells: '15:G2 15:G3 15:G4 15:G7'}
  lbo-dispatch-front-28559c: {check: dispatch_front, title: KKO's result lies beyond the feasible front, cells: '15:G5
      15:G6'}
  lbo-dispatch-limits-2608a1: {check: dispatch_limits, title: LBO's dispatch breaks a generator's published limit,
    cells: '16:B2'}
  lbo-dispatch-front-1fd85c: {check: dispatch_front, title: LBO's result lies beyond the feasible front, cells: '16:B12
      16:B13'}
  lbo-dispatch-balance-ac5d70: {check: dispatch_balance, title: SSA's dispatch is 2.1 MW short of demand plus losses,
    cells: '16:C2 16:C3 16:C4 16:C5 16:C6 16:C7 16:C8 16:C9 16:C10 16:C11'}
  lbo-dispatch-totals-62d64f: {check: dispatch_totals, title: 'SSA''s outputs do not give its totals (cost, emission)',
    cells: '16:C12 16:C13'}
  lbo-dispatch-front-2fe8a0: {check: dispatch_front, title: SSA's result lies beyond the feasible front, cells: '16:C13'}
  lbo-dispatch-totals-67a037: {check: dispatch_totals, title: 'KKO''s outputs do not give its totals (cost, emission,
      loss)', cells: '16:D12 16:D13 16:D14'}
  lbo-dispatch-front-473db9: {check: dispatch_front, title: KKO's result lies beyond the feasible front, cells: '16:D12
      16:D13'}
  lbo-dispatch-totals-9647be: {check: dispatch_totals, title: 'FPA''s outputs do not give its totals (cost, emission)',
    cells: '16:F12 16:F13'}
  lbo-dispatch-front-bde64e: {check: dispatch_front, title: FPA's result lies beyond the feasible front, cells: '16:F12
      16:F13'}
  lbo-dispatch-totals-ad67e0: {check: dispatch_totals, title: 'SPEA2''s outputs do not give its totals (cost, emission)',
    cells: '16:G12 16:G13'}
  lbo-dispatch-limits-691a72: {check: dispatch_limits, title: LBO's dispatch breaks a generator's published limit,
    cells: '17:B11 17:B37'}
  lbo-dispatch-front-a1fe04: {check: dispatch_front, title: LBO's result lies beyond the feasible front, cells: '17:B43'}
  lbo-dispatch-front-51d295: {check: dispatch_front, title: SSA's result lies beyond the feasible front, cells: '17:C43'}
  lbo-dispatch-totals-bc3fe1: {check: dispatch_totals, title: FPA's outputs do not give its totals (cost), cells: '17:G42'}
  lbo-dispatch-limits-e97de7: {check: dispatch_limits, title: MOSSA's dispatch breaks a generator's published limit,
    cells: '17:H31'}
  lbo-dispatch-totals-f97576: {check: dispatch_totals, title: 'MOSSA''s outputs do not give its totals (cost, emission)',
    cells: '17:H42 17:H43'}
  lbo-epidemic-repeated-rates-3adf32: {check: epidemic_repeated_rates, title: A run of parameters recurs in 3 fits,
    cells: '18:D4 18:D5 18:D6 18:D7 18:AC3 18:AC4 18:AC5 18:AC6 19:I7 19:I8 19:I9 19:I10'}
  lbo-epidemic-repeated-rates-3b7113: {check: epidemic_repeated_rates, title: A run of parameters recurs in 2 fits,
    cells: '18:Q11 18:Q12 18:Q13 18:Q14 18:X11 18:X12 18:X13 18:X14'}
  lbo-epidemic-repeated-rates-b9c0b1: {check: epidemic_repeated_rates, title: A run of parameters recurs in 2 fits,
    cells: '18:U14 18:U15 18:U16 18:U17 18:W6 18:W7 18:W8 18:W9'}
  lbo-epidemic-quoted-lead-4511a9: {check: epidemic_quoted_lead, title: The text and the table give different leads
      for Italy, cells: '20:C4 20:D4'}

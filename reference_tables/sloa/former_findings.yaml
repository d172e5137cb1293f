# The findings of earlier releases, so that links to them keep working. Cells are TABLE:CELL.
format_version: 1
findings:
  sloa-std-too-large-6191fa: {check: std_too_large, title: Std too large for the mean (5 results), cells: '2:I2
      2:I3 2:I6 2:I7 2:I8 2:I9 3:I6 3:I7 4:I4 4:I5'}
  sloa-std-too-large-d904d6: {check: std_too_large, title: Std too large for the mean, cells: '2:K6 2:K7'}
  sloa-std-below-spacing-f03035: {check: std_below_spacing, title: Std finer than double precision, cells: '2:H6
      2:H7 2:H8 2:H9 4:K10 4:K11'}
  sloa-noise-std-f596be: {check: noise_std, title: Std of rounding-noise size, cells: '2:C14 2:C15 2:D14 2:D15 2:E14
      2:E15 2:F14 2:F15 2:G14 2:G15 2:H14 2:H15 2:K14 2:K15 2:C2 2:C3 2:C4 2:C5 2:C6 2:C7 2:C8 2:C9 2:C10 2:C11
      2:C12 2:C13 3:C4 3:C5 3:C6 3:C7 3:C8 3:C9 3:C10 3:C11 3:C12 3:C13 4:C2 4:C3 4:C4 4:C5 4:C8 4:C9 4:C10 4:C11
      4:C12 4:C13 4:C16 4:C17 4:C20 4:C21 2:D2 2:D3 2:D4 2:D5 2:D6 2:D7 2:D8 2:D9 2:D10 2:D11 3:D4 3:D5 3:D6 3:D7
      3:D8 3:D9 3:D10 3:D11 3:D12 3:D13 4:D2 4:D3 4:D4 4:D5 4:D8 4:D9 4:D14 4:D15 4:D16 4:D17 4:D18 4:D19 4:D20
      4:D21 2:E2 2:E3 2:E4 2:E5 2:E6 2:E7 2:E8 2:E9 2:E10 2:E11 3:E4 3:E5 3:E6 3:E7 3:E8 3:E9 3:E10 3:E11 4:E2 4:E3
      4:E4 4:E5 4:E14 4:E15 4:E16 4:E17 4:E18 4:E19 4:E20 4:E21 2:F2 2:F3 2:F4 2:F5 2:F6 2:F7 2:F8 2:F9 2:F10 2:F11
      2:F12 2:F13 3:F4 3:F5 3:F6 3:F7 3:F8 3:F9 3:F10 3:F11 3:F12 3:F13 4:F2 4:F3 4:F4 4:F5 4:F10 4:F11 4:F12 4:F13
      4:F14 4:F15 4:F16 4:F17 4:F20 4:F21 2:G2 2:G3 2:G4 2:G5 2:G6 2:G7 2:G8 2:G9 2:G10 2:G11 2:G12 2:G13 3:G8 3:G9
      3:G10 3:G11 3:G12 3:G13 4:G2 4:G3 4:G4 4:G5 4:G14 4:G15 4:G16 4:G17 4:G20 4:G21 2:H2 2:H3 2:H4 2:H5 2:H6 2:H7
      2:H8 2:H9 2:H10 2:H11 2:H12 2:H13 3:H4 3:H5 3:H6 3:H7 3:H8 3:H9 4:H4 4:H5 4:H8 4:H9 4:H12 4:H13 4:H14 4:H15
      4:H18 4:H19 4:H20 4:H21 2:K10 2:K11 3:K2 3:K3 3:K10 3:K11 3:K12 3:K13'}
  sloa-function-form-f8e269: {check: function_form, title: The form of the function used, cells: 'A1:B7'}
  sloa-printed-optimum-7876c1: {check: printed_optimum, title: The printed minimum is not the function's, cells: 'A3:E8'}
  sloa-function-form-e44ff4: {check: function_form, title: The form of the function used, cells: 'A3:B8'}
  sloa-misprint-3ea781: {check: misprint, title: Random numbers that GOA does not have, cells: '1:B13'}
  sloa-misprint-eb0f97: {check: misprint, title: The caption reverses the threshold, cells: '5:A1'}
  sloa-misprint-e93bef: {check: misprint, title: The caption repeats Table 7's, cells: '8:B1'}
  sloa-misprint-007703: {check: misprint, title: Misprints in the formula of F12, cells: 'A2:B6'}
  sloa-misprint-e2e717: {check: misprint, title: Misprint in the formula of F13, cells: 'A2:B7'}
  sloa-misprint-8fb545: {check: misprint, title: Misprint in the formula of F15, cells: 'A3:B3'}
  sloa-misprint-750201: {check: misprint, title: Misplaced brackets in the formula of F18, cells: 'A3:B6'}
  sloa-misprint-08117f: {check: misprint, title: Misprint in a Shekel function, cells: 'A3:B9'}
  sloa-misprint-8ab464: {check: misprint, title: Misprint in a Shekel function, cells: 'A3:B10'}
  sloa-misprint-d13a2d: {check: misprint, title: Misprint in a Shekel function, cells: 'A3:B11'}
  sloa-p-value-test-f7d28b: {check: p_value_test, title: The p-values come from another test than the one named,
    cells: '5:B2 5:C2 5:D2 5:B3 5:C3 5:D3 5:B4 5:C4 5:D4 5:B5 5:C5 5:B6 5:C6 5:B7 5:C7 5:B8 5:C8 5:D8 5:B9 5:C9
      5:D9'}
  sloa-p-value-recomputed-8ca3e1: {check: p_value_recomputed, title: P-values that the printed means do not give,
    cells: '5:D5 5:D6 5:D7'}

# The findings of earlier releases, so that links to them keep working. Cells are TABLE:CELL.
format_version: 1
findings:
  mtlmpa-order-075106: {check: order, title: Statistics out of order (4 results), cells: '2:C3 2:C4 2:C12 2:C13
      2:C15 2:C16 3:B3 3:C3'}
  mtlmpa-order-285fbd: {check: order, title: Statistics out of order (5 results), cells: '2:D6 2:D7 2:D9 2:D10 2:D15
      2:D16 3:E3 3:F3 3:E8 3:F8'}
  mtlmpa-below-optimum-6b26c2: {check: below_optimum, title: Below the optimum (3 results), cells: '6:C9 8:C9 10:C9'}
  mtlmpa-std-too-large-8e858e: {check: std_too_large, title: Std too large for the mean, cells: '8:C2 9:C2'}
  mtlmpa-std-too-large-79abb5: {check: std_too_large, title: Std too large for the mean, cells: '8:C3 9:C3'}
  mtlmpa-std-too-large-a78e1c: {check: std_too_large, title: Std too large for the mean, cells: '10:B13 11:B13'}
  mtlmpa-std-too-large-643258: {check: std_too_large, title: Std too large for the mean (3 results), cells: '4:C12
      4:D12 6:J2 7:J2 8:J2 9:J2'}
  mtlmpa-std-too-large-715ee9: {check: std_too_large, title: Std too large for the mean, cells: '4:F10 4:G10'}
  mtlmpa-samuelson-003b28: {check: samuelson, title: Std too small for the best or worst, cells: '4:B11 4:C11 4:D11'}
  mtlmpa-negative-std-732637: {check: negative_std, title: Negative std, cells: '4:G12'}
  mtlmpa-std-and-range-7d2c39: {check: std_and_range, title: Std does not fit the range, cells: '5:B10 5:C10 5:D10'}
  mtlmpa-order-7e5fb1: {check: order, title: Statistics out of order, cells: '5:B12 5:C12'}
  mtlmpa-samuelson-1d85c2: {check: samuelson, title: Std too small for the best or worst, cells: '5:E30 5:F30 5:G30'}
  mtlmpa-std-too-large-177c7c: {check: std_too_large, title: Std too large for the mean, cells: '8:F4 9:F4'}
  mtlmpa-std-too-large-01454e: {check: std_too_large, title: Std too large for the mean, cells: '10:D8 11:D8'}
  mtlmpa-below-optimum-377de9: {check: below_optimum, title: 'Below the optimum, if function values (56 results)',
    cells: '5:B4 5:C4 5:E4 5:B5 5:C5 5:E5 5:B6 5:C6 5:E6 5:B7 5:C7 5:E7 5:F7 5:B8 5:C8 5:E8 5:F8 5:G8 5:B9 5:C9
      5:E9 5:B10 5:C10 5:E10 5:B11 5:C11 5:E11 5:F11 5:C12 5:E12 5:F12 5:B13 5:C13 5:E13 5:F13 5:B14 5:C14 5:E14
      5:F14 5:B15 5:C15 5:E15 5:F15 5:B16 5:C16 5:E16 5:B17 5:C17 5:E17 5:F17 5:G17 5:B18 5:C18 5:E18 5:F18 5:B19
      5:C19 5:E19 5:F19 5:B20 5:C20 5:E20 5:F20 5:B21 5:C21 5:E21 5:F21 5:B22 5:C22 5:E22 5:F22 5:B23 5:C23 5:F23
      5:B24 5:C24 5:E24 5:F24 5:B25 5:C25 5:E25 5:F25 5:B26 5:C26 5:E26 5:F26 5:B27 5:C27 5:E27 5:F27 5:B28 5:C28
      5:E28 5:F28 5:B29 5:C29 5:E29 5:F29 5:B30 5:C30 5:E30 5:F30 5:B31 5:C31 5:E31 5:F31'}
  mtlmpa-below-optimum-80f512: {check: below_optimum, title: 'Below the optimum, if function values (2 results)',
    cells: '5:B12 5:E23'}
  mtlmpa-std-below-spacing-86730b: {check: std_below_spacing, title: Std finer than double precision, cells: '6:D4
      7:D4 6:C9 7:C9 10:J4 11:J4'}
  mtlmpa-repeat-bfe774: {check: repeat, title: Repeated values (7 results), cells: '7:B14 6:B14 7:C14 6:C14 7:E14
      6:E14 7:F14 6:F14 7:H14 6:H14 7:I14 6:I14 7:J14 6:J14'}
  mtlmpa-repeat-135361: {check: repeat, title: Repeated values (2 results), cells: '5:D10 5:D9 5:G10 5:G9'}
  mtlmpa-repeat-2edf5a: {check: repeat, title: Repeated values, cells: '4:E4 4:F4 4:G4 4:E3 4:F3 4:G3'}
  mtlmpa-function-form-cdc497: {check: function_form, title: The form of the function used, cells: '1:B7'}
  mtlmpa-printed-range-a4dbe0: {check: printed_range, title: The printed range is not the one used, cells: '1:D20'}
  mtlmpa-function-form-1ec2a7: {check: function_form, title: The form of the function used, cells: '1:B21'}
  mtlmpa-printed-optimum-1504e5: {check: printed_optimum, title: The printed minimum is not the function's, cells: '1:E23'}
  mtlmpa-misprint-e234a5: {check: misprint, title: Misprint in the formula of TF3, cells: '1:B4'}
  mtlmpa-misprint-cdc497: {check: misprint, title: Misprint in the formula of TF6, cells: '1:B7'}
  mtlmpa-misprint-26460f: {check: misprint, title: A stray sign in the formula of TF11, cells: '1:B12'}
  mtlmpa-misprint-5c9a7d: {check: misprint, title: A stray sign and a lost digit in the formula of TF12, cells: '1:B13'}
  mtlmpa-misprint-cab608: {check: misprint, title: Misprint in the formula of TF13, cells: '1:B14'}

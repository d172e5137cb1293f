# The findings of earlier releases, so that links to them keep working. Cells are TABLE:CELL.
format_version: 1
findings:
  mlbo-std-too-large-ab9d25: {check: std_too_large, title: Std too large for the mean (10 results), cells: '2:D4
      2:D5 2:D8 2:D9 2:E4 2:E5 2:E8 2:E9 2:G6 2:G7 2:G10 2:G11 2:F8 2:F9 2:F12 2:F13 2:J8 2:J9 2:K8 2:K9'}
  mlbo-std-too-large-ace591: {check: std_too_large, title: Std too large for the mean, cells: '3:K14 3:K15'}
  mlbo-std-too-large-0f4a7b: {check: std_too_large, title: Std too large for the mean, cells: '3:H10 3:H11'}
  mlbo-below-optimum-006c92: {check: below_optimum, title: Below the optimum, cells: '3:E2'}
  mlbo-below-optimum-b82b79: {check: below_optimum, title: Below the optimum, cells: '3:E20'}
  mlbo-below-optimum-9d6417: {check: below_optimum, title: Below the optimum, cells: '3:C14'}
  mlbo-below-optimum-2fb9ab: {check: below_optimum, title: Below the optimum, cells: '3:C20'}
  mlbo-std-too-large-55111a: {check: std_too_large, title: Std too large for the mean (4 results), cells: '1:J3
      1:K3 1:J4 1:K4 1:J8 1:K8 2:G4 2:G5'}
  mlbo-std-too-large-2e7aac: {check: std_too_large, title: Std too large for the mean (5 results), cells: '1:P3
      1:Q3 1:P4 1:Q4 1:P5 1:Q5 1:P9 1:Q9 2:J4 2:J5'}
  mlbo-std-too-large-e87eb1: {check: std_too_large, title: Std too large for the mean (3 results), cells: '1:F4
      1:G4 1:F8 1:G8 1:F9 1:G9'}
  mlbo-std-too-large-a138bf: {check: std_too_large, title: Std too large for the mean (5 results), cells: '1:R5
      1:S5 1:N6 1:O6 1:H8 1:I8 1:H9 1:I9 1:L8 1:M8'}
  mlbo-std-too-large-e77fe2: {check: std_too_large, title: Std too large for the mean, cells: '2:K4 2:K5'}
  mlbo-below-resolution-874f22: {check: below_resolution, title: Finer than double precision gives, cells: '2:C6
      2:D6 2:E6'}
  mlbo-std-below-spacing-1bd51e: {check: std_below_spacing, title: Std finer than double precision, cells: '1:B4
      1:C4 1:B5 1:C5 1:B6 1:C6 3:C8 3:C9 3:D8 3:D9 3:E8 3:E9 3:C10 3:C11 3:D10 3:D11 3:E10 3:E11'}
  mlbo-std-below-spacing-b0f024: {check: std_below_spacing, title: Std finer than double precision, cells: '2:C2
      2:C3'}
  mlbo-noise-std-701e35: {check: noise_std, title: Std of rounding-noise size, cells: '1:N4 1:O4'}
  mlbo-misprint-1a4ef0: {check: misprint, title: The headers' citations are off by one, cells: '1:D1'}
  mlbo-misprint-151070: {check: misprint, title: The caption misnames the optimizer, cells: '2:C1'}

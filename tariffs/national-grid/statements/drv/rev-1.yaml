utility: national-grid
statement: drv
revision: 1
title: Demand reduction value, by the year
notice: >-
  The figure is second-hand, and not from National Grid's own statement.
  Its source gives it as current in December 2025, so it is held only for projects that became eligible in that month.
sources:
  staff-proposal: >-
    The Department of Public Service's staff proposal of 2025-12-11, as transcribed in
    switchbox-data/rate-design-platform.
figures:
  - {from: 2025-12-01, to: 2026-01-01, value: 61.44, source: staff-proposal}

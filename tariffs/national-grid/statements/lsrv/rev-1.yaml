utility: national-grid
statement: lsrv
revision: 1
title: Locational system relief value, by the month
notice: >-
  The figure is a twelfth of $30.72 per kW-year. It is second-hand, and not from National Grid's own statement.
  Its source gives it as current in December 2025, so it is held only for projects that became eligible in that month.
sources:
  staff-proposal: >-
    The Department of Public Service's staff proposal of 2025-12-11, as transcribed in
    switchbox-data/rate-design-platform.
figures:
  - {from: 2025-12-01, to: 2026-01-01, value: 2.56, source: staff-proposal}

utility: national-grid
statement: environmental
revision: 1
title: Environmental component
notice: >-
  The figure is second-hand, and comes from Con Edison's statement, not National Grid's. Its source gives it for April
  2025, so it is held only for projects that became eligible in that month.
sources:
  con-edison: Con Edison's VDER statement 91, as transcribed in switchbox-data/rate-design-platform.
figures:
  - {from: 2025-04-01, to: 2025-05-01, value: 0.03103, source: con-edison}

utility: national-grid
statement: cbc
revision: 1
title: Statement of Customer Benefit Contribution
notice: >-
  The CBC rate is second-hand: it comes from the repository switchbox-data/rate-design-platform, and has not been
  checked against the filed statement. It is held for January 2025 only, with no distinction of class or technology.
sources:
  switchbox: The public GitHub repository switchbox-data/rate-design-platform, for January 2025.
figures:
  - {from: 2025-01-01, to: 2025-02-01, value: 1.49, source: switchbox}

utility: rge
serviceClass: "1"
revision: 1
title: "RG&E SC 1, residential, 2025"
notice: >-
  These 2025 rates are second-hand, not RG&E's own statements. They lack the revenue decoupling, transition, rate
  adjustment and customer benefit charges, other small adjustments, and taxes. The system benefits figure appears
  to be only that charge's energy-efficiency part.
sources:
  switchbox: >-
    switchbox-data/rate-design-platform (MIT), rge_monthly_rates_2025.yaml. Its authors took the figures from
    Arcadia.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, from: 2025-01-01, to: 2026-01-01, perBill: 23, source: switchbox}
    - {code: bill-issuance, from: 2025-01-01, to: 2026-01-01, perBill: 0.99, source: switchbox}
    - {code: energy, month: 2025-01, perKwh: 0.0617, source: switchbox}
    - {code: energy, from: 2025-02-01, to: 2025-05-01, perKwh: 0.07167, source: switchbox}
    - {code: energy, from: 2025-05-01, to: 2026-01-01, perKwh: 0.08316, source: switchbox}
    - {code: sbc, from: 2025-01-01, to: 2026-01-01, perKwh: 0.000187, source: switchbox}
    - {code: dynamic-load-management, from: 2025-01-01, to: 2025-05-01, perKwh: 0.000328, source: switchbox}
    - {code: dynamic-load-management, from: 2025-05-01, to: 2026-01-01, perKwh: 0.000084, source: switchbox}
    - {code: ev-make-ready, month: 2025-01, perKwh: 0.000064, source: switchbox}
    - {code: ev-make-ready, from: 2025-02-01, to: 2026-01-01, perKwh: 0.000156, source: switchbox}
    - {code: supply, month: 2025-01, perKwh: 0.0904464226, source: switchbox}
    - {code: supply, month: 2025-02, perKwh: 0.0762774571, source: switchbox}
    - {code: supply, month: 2025-03, perKwh: 0.0894339516, source: switchbox}
    - {code: supply, month: 2025-04, perKwh: 0.1051735133, source: switchbox}
    - {code: supply, month: 2025-05, perKwh: 0.080216271, source: switchbox}
    - {code: supply, month: 2025-06, perKwh: 0.06465605, source: switchbox}
    - {code: supply, month: 2025-07, perKwh: 0.0719032806, source: switchbox}
    - {code: supply, month: 2025-08, perKwh: 0.0679190871, source: switchbox}
    - {code: supply, month: 2025-09, perKwh: 0.08772307, source: switchbox}
    - {code: supply, month: 2025-10, perKwh: 0.0958565871, source: switchbox}
    - {code: supply, month: 2025-11, perKwh: 0.0786565, source: switchbox}
    - {code: supply, month: 2025-12, perKwh: 0.0784100581, source: switchbox}
    - {code: merchant-function, month: 2025-01, perKwh: 0.003241, source: switchbox}
    - {code: merchant-function, month: 2025-02, perKwh: 0.003035, source: switchbox}
    - {code: merchant-function, month: 2025-03, perKwh: 0.003004, source: switchbox}
    - {code: merchant-function, month: 2025-04, perKwh: 0.003832, source: switchbox}
    - {code: merchant-function, month: 2025-05, perKwh: 0.004063, source: switchbox}
    - {code: merchant-function, month: 2025-06, perKwh: 0.004528, source: switchbox}
    - {code: merchant-function, month: 2025-07, perKwh: 0.004836, source: switchbox}
    - {code: merchant-function, month: 2025-08, perKwh: 0.003958, source: switchbox}
    - {code: merchant-function, month: 2025-09, perKwh: 0.003418, source: switchbox}
    - {code: merchant-function, month: 2025-10, perKwh: 0.00367, source: switchbox}
    - {code: merchant-function, month: 2025-11, perKwh: 0.003609, source: switchbox}
    - {code: merchant-function, month: 2025-12, perKwh: 0.00432, source: switchbox}
    - {code: clean-energy-supply, from: 2025-01-01, to: 2025-04-01, perKwh: 0.00255, kind: supply, source: switchbox}
    - {code: clean-energy-supply, from: 2025-04-01, to: 2026-01-01, perKwh: 0.00103, kind: supply, source: switchbox}

utility: nyseg
serviceClass: "1"
revision: 1
title: "NYSEG SC 1, residential, 2025"
notice: >-
  These 2025 rates are second-hand, not NYSEG's own statements. They lack the revenue decoupling, transition, rate
  adjustment and customer benefit charges, other small adjustments, and taxes. Supply is for one of the three
  supply regions, and the energy storage surcharge, which the source gives as zero to April and not after, is left
  out.
sources:
  switchbox: >-
    switchbox-data/rate-design-platform (MIT), nyseg_monthly_rates_2025.yaml. Its authors took the figures from
    Arcadia.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, from: 2025-01-01, to: 2026-01-01, perBill: 19, source: switchbox}
    - {code: bill-issuance, from: 2025-01-01, to: 2026-01-01, perBill: 0.89, source: switchbox}
    - {code: energy, from: 2025-01-01, to: 2025-05-01, perKwh: 0.07618, source: switchbox}
    - {code: energy, from: 2025-05-01, to: 2026-01-01, perKwh: 0.09507, source: switchbox}
    - {code: sbc, from: 2025-01-01, to: 2025-07-01, perKwh: 0.005533, source: switchbox}
    - {code: sbc, from: 2025-07-01, to: 2026-01-01, perKwh: 0.006629, source: switchbox}
    - {code: dynamic-load-management, from: 2025-01-01, to: 2025-05-01, perKwh: 0.000266, source: switchbox}
    - {code: dynamic-load-management, from: 2025-05-01, to: 2026-01-01, perKwh: 0.000131, source: switchbox}
    - {code: ev-make-ready, month: 2025-01, perKwh: 0.000061, source: switchbox}
    - {code: ev-make-ready, from: 2025-02-01, to: 2026-01-01, perKwh: 0.000171, source: switchbox}
    - {code: clean-energy-standard, from: 2025-01-01, to: 2025-04-01, perKwh: 0.0061, source: switchbox}
    - {code: clean-energy-standard, from: 2025-04-01, to: 2026-01-01, perKwh: 0.00395, source: switchbox}
    - {code: waived-late-fees, from: 2025-01-01, to: 2025-05-01, perKwh: 0.000039, source: switchbox}
    - {code: waived-late-fees, from: 2025-05-01, to: 2026-01-01, perKwh: 0, source: switchbox}
    - {code: arrears-relief, from: 2025-01-01, to: 2025-08-01, perKwh: 0.000528, source: switchbox}
    - {code: arrears-relief, from: 2025-08-01, to: 2026-01-01, perKwh: 0, source: switchbox}
    - {code: supply, month: 2025-01, perKwh: 0.1040169677, source: switchbox}
    - {code: supply, month: 2025-02, perKwh: 0.1060032714, source: switchbox}
    - {code: supply, month: 2025-03, perKwh: 0.1067871194, source: switchbox}
    - {code: supply, month: 2025-04, perKwh: 0.13501778, source: switchbox}
    - {code: supply, month: 2025-05, perKwh: 0.1065231258, source: switchbox}
    - {code: supply, month: 2025-06, perKwh: 0.0730513233, source: switchbox}
    - {code: supply, month: 2025-07, perKwh: 0.0795574548, source: switchbox}
    - {code: supply, month: 2025-08, perKwh: 0.0808992806, source: switchbox}
    - {code: supply, month: 2025-09, perKwh: 0.07351067, source: switchbox}
    - {code: supply, month: 2025-10, perKwh: 0.1085821097, source: switchbox}
    - {code: supply, month: 2025-11, perKwh: 0.07473034, source: switchbox}
    - {code: supply, month: 2025-12, perKwh: 0.1068341645, source: switchbox}
    - {code: merchant-function, month: 2025-01, perKwh: 0.003883, source: switchbox}
    - {code: merchant-function, month: 2025-02, perKwh: 0.003852, source: switchbox}
    - {code: merchant-function, month: 2025-03, perKwh: 0.00395, source: switchbox}
    - {code: merchant-function, month: 2025-04, perKwh: 0.004357, source: switchbox}
    - {code: merchant-function, month: 2025-05, perKwh: 0.004159, source: switchbox}
    - {code: merchant-function, month: 2025-06, perKwh: 0.004324, source: switchbox}
    - {code: merchant-function, month: 2025-07, perKwh: 0.004415, source: switchbox}
    - {code: merchant-function, month: 2025-08, perKwh: 0.003981, source: switchbox}
    - {code: merchant-function, month: 2025-09, perKwh: 0.003278, source: switchbox}
    - {code: merchant-function, month: 2025-10, perKwh: 0.00334, source: switchbox}
    - {code: merchant-function, from: 2025-11-01, to: 2026-01-01, perKwh: 0.003411, source: switchbox}

utility: national-grid
serviceClass: "1"
revision: 1
title: "National Grid SC 1, residential and farm service"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate.
sources:
  leaf-349-rev-25: PSC 220, leaf 349, revision 25, effective 2024-07-01.
  leaf-349-rev-26: PSC 220, leaf 349, revision 26, effective 2025-09-01.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, from: 2024-07-01, to: 2025-09-01, perBill: 17.33, source: leaf-349-rev-25}
    - {code: customer, from: 2025-09-01, perBill: 19.00, source: leaf-349-rev-26}
    - {code: energy, from: 2024-07-01, to: 2025-09-01, perKwh: 0.07576, source: leaf-349-rev-25}
    - {code: energy, from: 2025-09-01, perKwh: 0.08889, source: leaf-349-rev-26}
    - {code: minimum, from: 2024-07-01, to: 2025-09-01, minimum: 17.33, source: leaf-349-rev-25}
    - {code: minimum, from: 2025-09-01, minimum: 19.00, source: leaf-349-rev-26}

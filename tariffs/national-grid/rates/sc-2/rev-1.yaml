utility: national-grid
serviceClass: "2"
revision: 1
title: "National Grid SC 2, small general service without demand"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate.
sources:
  leaf-370-rev-26: PSC 220, leaf 370, revision 26, effective 2025-09-01.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, for: {supplyRate: standard}, from: 2025-09-01, perBill: 25.00, source: leaf-370-rev-26}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2025-09-01, perBill: 29.42, source: leaf-370-rev-26}
    - {code: energy, from: 2025-09-01, perKwh: 0.09902, source: leaf-370-rev-26}
    - {code: minimum, for: {supplyRate: standard}, from: 2025-09-01, minimum: 25.00, source: leaf-370-rev-26}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2025-09-01, minimum: 29.42, source: leaf-370-rev-26}

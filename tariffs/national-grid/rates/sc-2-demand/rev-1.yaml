utility: national-grid
serviceClass: "2-demand"
revision: 1
title: "National Grid SC 2, small general service with demand"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate.
sources:
  leaf-371-rev-35: PSC 220, leaf 371, revision 35, effective 2025-09-01. Revision 36, effective 2025-10-01, keeps its figures.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, for: {supplyRate: standard}, from: 2025-09-01, perBill: 65.00, source: leaf-371-rev-35}
    - {code: customer, for: {supplyRate: hourly}, from: 2025-09-01, perBill: 90.10, source: leaf-371-rev-35}
    - {code: demand, from: 2025-09-01, perKw: 16.99, source: leaf-371-rev-35}
    - {code: minimum, for: {supplyRate: standard}, from: 2025-09-01, minimum: 81.99, source: leaf-371-rev-35}
    - {code: minimum, for: {supplyRate: hourly}, from: 2025-09-01, minimum: 107.09, source: leaf-371-rev-35}

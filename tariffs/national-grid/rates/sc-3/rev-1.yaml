utility: national-grid
serviceClass: "3"
revision: 1
title: "National Grid SC 3, large general service"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate.
sources:
  leaf-379-rev-29: >-
    PSC 220, leaf 379, revision 29, effective 2025-09-01. It misprints the customer charge over 60 kV under Special
    Provision L as $1,1455.10. Special Provision N's row and leaf 389 both make it $1,455.10.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2025-09-01, perBill: 775.00,
       source: leaf-379-rev-29}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2025-09-01, perBill: 850.00,
       source: leaf-379-rev-29}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2025-09-01, perBill: 1430.00,
       source: leaf-379-rev-29}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2025-09-01, perBill: 1430.00,
       source: leaf-379-rev-29}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2025-09-01, perBill: 800.10,
       source: leaf-379-rev-29}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2025-09-01, perBill: 875.10,
       source: leaf-379-rev-29}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2025-09-01, perBill: 1455.10,
       source: leaf-379-rev-29}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2025-09-01, perBill: 1455.10,
       source: leaf-379-rev-29}
    - {code: demand, for: {voltage: secondary}, from: 2025-09-01, perKw: 14.28, source: leaf-379-rev-29}
    - {code: demand, for: {voltage: primary}, from: 2025-09-01, perKw: 12.88, source: leaf-379-rev-29}
    - {code: demand, for: {voltage: subtransmission}, from: 2025-09-01, perKw: 4.07, source: leaf-379-rev-29}
    - {code: demand, for: {voltage: transmission}, from: 2025-09-01, perKw: 4.07, source: leaf-379-rev-29}
    - {code: reactive-demand, from: 2025-09-01, perUnit: 0.85, source: leaf-379-rev-29}

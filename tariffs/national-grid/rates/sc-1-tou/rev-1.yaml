utility: national-grid
serviceClass: "1-tou"
revision: 1
title: "National Grid SC 1, voluntary time-of-use rate (Special Provision L)"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate.
citeSources: true
sources:
  leaf-349-rev-26: PSC 220, leaf 349, revision 26, effective 2025-09-01.
  leaf-355-rev-22: PSC 220, leaf 355, revision 22, effective 2025-09-01.
rates:
  pricing: non-hourly
  holidays: ["01-01", last mon of may, "07-04", first mon of sep, fourth thu of nov, "12-25"]
  timePeriods:
    - {name: super-peak, months: [jun, jul, aug], days: [mon, tue, wed, thu, fri], from: "14:00", to: "18:00"}
    - {name: off-peak, from: "23:00", to: "07:00"}
    - {name: on-peak}
  charges:
    - {code: customer, from: 2025-09-01, perBill: 19.00, source: leaf-349-rev-26}
    - {code: incremental-customer, for: {timeOfUseCharge: payable}, from: 2025-09-01, perBill: 4.42,
       source: leaf-355-rev-22}
    - {code: incremental-customer, for: {timeOfUseCharge: waived}, from: 2025-09-01, perBill: 0,
       source: leaf-355-rev-22}
    - {code: energy, from: 2025-09-01, perKwh: {super-peak: 0.11494, on-peak: 0.11494, off-peak: 0.00970},
       source: leaf-355-rev-22}
    - {code: minimum, from: 2025-09-01, minimum: 19.00, source: leaf-349-rev-26}

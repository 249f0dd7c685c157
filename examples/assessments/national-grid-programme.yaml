# Which National Grid programme a warehouse's solar falls under, for how long, and whether it pays the CBC. The
# project and its figures are examples.
account:
  id: canal-warehouse
  utility: national-grid
  option: phase-one-nem
  serviceClass: "3"
  installedOn: 2025-10-20
  ratedKw: 480
  attributes: {technology: solar, customer: non-residential, outputToUsage: 95}
on: 2026-02-01
attested: {separate-site: true, sir-contract: true, interval-meter: true}

# A made-up community solar host on net crediting. Every figure here and in its form is an example.
# Check the form, in which two rows fail:
#   ./leafbill assess examples/assessments/community-solar.yaml \
#     --subscribers examples/assessments/community-solar-subscribers.csv
account:
  id: example-array
  utility: national-grid
  option: cdg
  ratedKw: 100
  installedOn: 2025-05-10
  attributes:
    technology: solar
    customer: non-residential
    eligibleOn: 2024-03-01
    expectedKwh: 120000
    netCrediting: true
on: 2026-03-01
attested:
  separate-site: true
  interval-meter: true
  meets-orders: true
  in-territory: true
  one-host: true
  contracts: true
  creditworthy: true
  net-crediting-agreement: true

utility: example-power
statement: peak-rate
draft: true
revision: 1
title: Example peak rates
example: true
figures:
  - {from: 2020-01-01, to: 2022-01-01, value: 0.25, for: {zone: north}}
  - {from: 2020-01-01, value: 0.40, for: {zone: south}}

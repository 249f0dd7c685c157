# What connecting a small array costs its owner. The costs are examples.
account: {id: orchard-7, utility: nyseg, option: solar-non-residential, installedOn: 2016-05-01, ratedKw: 24.9}
on: 2018-06-01
equipmentCost: 2400
meterSocketCost: 85
secondMeter: {requiredBy: company, cost: 310}
attested: {other-requirements: true}

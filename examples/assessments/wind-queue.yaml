# Whether a turbine fits under the wind limit, behind two earlier applications. The capacities are examples.
account: {id: ridge-farm, utility: rge, option: farm-wind, ratedKw: 100}
on: 2018-06-01
connectedWindKw: 4400
queue:
  - {id: application-41, ratedKw: 250, appliedOn: 2018-04-20}
  - {id: application-42, ratedKw: 300, appliedOn: 2018-05-11}
attested: {equipment-standards: true, parallel-operation: true, interconnection-requirements: true}

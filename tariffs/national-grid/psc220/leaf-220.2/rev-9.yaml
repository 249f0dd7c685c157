# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.2"
revision: 9
supersedes: 8
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: energy, and who may choose a capacity alternative"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  capacityAlternative:
    of: project
    choices: {"1": Alternative 1, "2": Alternative 2, "3": Alternative 3}
    elective: true
    label: Capacity alternative
    help: The one in effect for these periods. If none is given, solar, wind and hydro have 1, and all others 3.
  solarForAllOrReach:
    of: project
    type: flag
    default: false
    label: In Solar for All or REACH
    help: Rules 71 and 72 are not held, so a bill for such a project is refused.
prices:
  lbmp: {label: the day-ahead zonal price}
results:
  capacity-alternative: {choices: {"1": Alternative 1, "2": Alternative 2, "3": Alternative 3}, label: Capacity is paid under}
components:
  energy: {label: Energy}
  capacity: {label: Capacity}

provisions:
  - id: "40.2.3.1"
    status: computed
    paraphrase: >-
      A project without storage earns on all its net injections.
  - id: "40.2.3.1.i"
    status: computed
    paraphrase: >-
      Each hour's net injection earns the NYISO's day-ahead zonal price, raised by the loss factor for the voltage.
  - id: "40.2.3.1.i.cdg"
    status: reference
    paraphrase: >-
      A CDG project shares the energy component among its satellites by their percentages, and the host banks what is
      unallocated. Under net crediting it goes into the credits of Rule 29.4.
    refersTo: >-
      Rules 29.3, 29.4 and 40.2.5.
  - id: "40.2.3.1.i.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, the energy component goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
  - id: "40.2.3.1.i.wholesale"
    status: reference
    paraphrase: >-
      A project in the wholesale market earns no energy component.
    refersTo: >-
      Rule 40.4.1.
  - id: "40.2.3.1.ii"
    status: computed
    paraphrase: >-
      Intermittent generators choose among three capacity alternatives. Dispatchable ones, storage and the newly
      eligible technologies have only the third.
    caveat: >-
      Solar, wind and hydro are taken as intermittent.
  - id: "40.2.3.1.ii.wholesale"
    status: reference
    paraphrase: >-
      A project in the wholesale market earns no capacity component.
    refersTo: >-
      Rule 40.4.1.

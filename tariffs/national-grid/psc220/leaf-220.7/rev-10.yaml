# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.7"
revision: 10
supersedes: 9
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: the market transition credit"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  tranche: {of: project, type: text, examples: ["1"], label: Tranche, help: "Without one, a project earns neither MTC nor Community Credit."}
statements:
  mtc: {unit: $/kWh, keys: [tranche, serviceClass], sameAs: {serviceClass: {1-tou: "1", 2-demand: "2"}}, label: MTC rate}
components:
  mtc: {label: Market transition credit}
  community-credit: {label: Community Credit}
results:
  tranche-credit: {type: flag, label: This bill earns the credit of a tranche}

provisions:
  - id: "40.2.3.1.vi"
    status: computed
    paraphrase: >-
      An early mass-market customer that opts in earns, on the period's net injections, the MTC rate for its tranche
      and class. The rate is fixed for the term. Stand-alone storage and the newly eligible technologies earn none.
  - id: "40.2.3.1.vi.cdg"
    status: computed
    paraphrase: >-
      An early CDG project's mass-market satellites each earn their share at their own class's rate. The host banks
      none of it, and the project cannot change to the Community Credit.
  - id: "40.2.3.1.vi.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, the MTC, at SC 1's rate, goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
  - id: "40.2.3.1.vi.fuel-cell"
    status: no-effect
    paraphrase: >-
      A fuel-cell CDG project eligible from 13 August 2019 has 0.16 of the rate.
    caveat: >-
      No project is both that late and early enough for the MTC.

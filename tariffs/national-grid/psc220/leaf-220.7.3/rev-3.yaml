# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.7.3"
revision: 3
supersedes: 2
effective: 2020-05-01
order: Case 15-E-0751, order of 2020-03-19
title: "Value Stack: tranches"

provisions:
  - id: "40.2.4"
    status: attested
    paraphrase: >-
      CDG projects fill tranches in order of Eligibility Date. One that overruns a tranche by up to 1 MW stays in it;
      any other goes whole into the next.
    caveat: >-
      The Company assigns the tranche, and the request gives it.
  - id: "40.2.4.cancelled"
    status: no-effect
    paraphrase: >-
      A cancelled project does not reopen its tranche. Until November 2020 at the latest, its room went to Community
      Credit Tranche 2.
  - id: "40.2.4.mass-market"
    status: attested
    paraphrase: >-
      A mass-market project that opts in joins the tranche that is then open.
  - id: "40.2.4.fuel-cell"
    status: no-effect
    paraphrase: >-
      A fuel cell with a reduced credit fills a tranche by 0.16 of its size.

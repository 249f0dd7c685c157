# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "123"
revision: 6
supersedes: 5
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Rule 26: access to meters, and rendering bills"

provisions:
  - id: "26.2.5"
    status: not-computed
    paraphrase: >-
      If a second request for access goes unanswered, $25 is added to the next bill, and the Company may go to court.
    caveat: >-
      A request that says specialProvision: meter-access is refused.
  - id: "26.2.6-26.2.8"
    status: no-effect
    paraphrase: >-
      Seasonal and short-term customers get a real final reading. A large underestimate may be repaid in instalments,
      and corrections are explained.
  - id: "26.3"
    status: no-effect
    paraphrase: >-
      Bills are sent monthly, by hand, by post or online, and each way has its date of rendering.
  - id: "26.3.2.1"
    status: not-computed
    paraphrase: >-
      A customer who takes bills online is credited $0.60 for each service period.
    caveat: >-
      A request that says specialProvision: paperless-billing is refused.

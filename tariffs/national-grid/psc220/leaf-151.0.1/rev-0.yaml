# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "151.0.1"
revision: 0
effective: 2022-02-01
order: Case 20-E-0380, order of 2022-01-20
title: "Community distributed generation: satellites with NYPA power"

provisions:
  - id: "29.3.7"
    status: not-computed
    paraphrase: >-
      Credit may also pay for delivering NYPA and Recharge New York power, with a limit on SC 12. No rates for those
      deliveries are held. Credit pays whatever charges a request gives.
  - id: "29.3.7.1"
    status: not-computed
    paraphrase: >-
      Credit in kWh goes to supplemental service, then NYPA contracts from the largest down, then Recharge New York.
      This option keeps no kWh.

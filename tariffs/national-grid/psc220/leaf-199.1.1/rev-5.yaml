# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.1.1"
revision: 5
supersedes: 4
effective: 2024-03-01
title: "Remote net metering: who may take it"
partOf: [net-metering]

provisions:
  - id: "36.7"
    status: not-computed
    paraphrase: >-
      Farms and non-residential customers with the listed generators, and owners of stand-alone storage, may send
      credit from a host account to satellite accounts in their own name.
  - id: "36.7.remote-crediting"
    status: reference
    paraphrase: >-
      Since 1 September 2021 such a project follows remote crediting if it is on the Value Stack or meets its terms.
      Any other may move there once, for good.
    refersTo: >-
      Rule 66, the option remote-crediting.

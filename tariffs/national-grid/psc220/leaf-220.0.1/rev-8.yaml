# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.0.1"
revision: 8
supersedes: 7
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "Value Stack: the customers that it covers"
partOf: [value-stack]

provisions:
  - id: "40.2.1.2"
    status: reference
    paraphrase: >-
      A mass-market customer may leave Phase One NEM for the Value Stack.
    refersTo: >-
      Rule 40.1.8.8.
  - id: "40.2.1.2.1"
    status: reference
    paraphrase: >-
      One that does so, or that takes SC 7 from 2022, owes the Customer Benefit Contribution.
    refersTo: >-
      Rule 40.1.8.
  - id: "40.2.1.3"
    status: reference
    paraphrase: >-
      It covers a demand-billed, non-residential on-site project eligible after 17 July 2017.
    refersTo: >-
      Rules 40.1.3 to 40.1.5.
  - id: "40.2.1.3.date"
    status: attested
    paraphrase: >-
      The Eligibility Date is the day on which a quarter of the interconnection cost is paid or, if none is owed, the
      contract is signed. For a project that opts in, it is the day of its notice.
    caveat: >-
      The request gives it as eligibleOn.
  - id: "40.2.1.4"
    status: reference
    paraphrase: >-
      A remote net metering project eligible after 17 July 2017 has remote crediting, with satellites in any load
      zone.
    refersTo: >-
      Rule 66.
  - id: "40.2.1.5"
    status: reference
    paraphrase: >-
      It covers a CDG project eligible after that day, with satellites in any load zone.
    refersTo: >-
      Rule 29.
  - id: "40.2.1.6"
    status: reference
    paraphrase: >-
      It covers a CDG, remote crediting or large on-site project that is paired with storage.
    refersTo: >-
      Rules 40.1.9 and 40.2.3.2.
  - id: "40.2.1.7"
    status: reference
    paraphrase: >-
      It covers any such project that does not qualify for Phase One NEM.
    refersTo: >-
      Rules 40.1.3 and 40.1.5.
  - id: "40.2.1.8"
    status: computed
    paraphrase: >-
      A customer on net metering or Phase One NEM may opt in, once and for good.

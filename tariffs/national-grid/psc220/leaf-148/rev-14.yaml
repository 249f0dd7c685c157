# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "148"
revision: 14
supersedes: 13
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "Community distributed generation: the programme, and who may host"
options: [cdg]

provisions:
  - id: "29"
    status: computed
    paraphrase: >-
      A project is one host, whose generator sits behind a non-residential meter, and the satellites that have
      contracted for parts of its credit. This option bills such a project on the Value Stack.
  - id: "29.technologies"
    status: reference
    paraphrase: >-
      Generators that may net meter can host. So can other Tier 1 technologies and stand-alone storage, which are
      paid the Value Stack.
    refersTo: >-
      Rule 40.2.1.1, and Public Service Law 66-j and 66-l.
  - id: "29.phases"
    status: no-effect
    paraphrase: >-
      Until the end of April 2016 only some places and projects could take part. Since then the whole territory can.
  - id: "29.1.1"
    status: attested
    paraphrase: >-
      A host that sends in an allocation form vouches that its project meets the Commission's orders.
  - id: "29.1.2"
    status: computed
    paraphrase: >-
      The host is a non-residential customer, of any legal form, with farm waste, solar, wind, fuel cell, storage,
      hydro or another newly eligible generator.
  - id: "29.1.2.territory"
    status: attested
    paraphrase: >-
      On the Value Stack, host and satellites may be in different load zones, but all must be in the Company's
      territory.
  - id: "29.1.2.1"
    status: attested
    paraphrase: >-
      A satellite has one host. It is not net metered, and has no part in remote net metering.
  - id: "29.1.2.1.standby"
    status: computed
    paraphrase: >-
      A customer on SC 7 cannot be a satellite.
  - id: "29.1.2.2"
    status: not-computed
    paraphrase: >-
      An energy-only remote net metering host that had kept dollar credits goes back to kWh credits if it becomes a
      community host. This concerns net-metered projects, which this option does not bill.

# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "263.35.1"
revision: 0
effective: 2022-09-01
order: Case 15-E-0751, order of 2022-07-14
title: "Remote Crediting: satellites of several projects"
partOf: [remote-crediting]

inputs:
  otherKw:
    of: satellite
    unit: kW
    default: 0
    label: Capacity on the satellite's own site, or allocated to it by other projects
    examples: [100]
figures:
  most-for-a-satellite: {value: 5000, unit: kW, clause: "66.3.limit"}

provisions:
  - id: "66.3"
    status: attested
    paraphrase: >-
      A satellite may belong to several Remote Crediting projects, but to no community or remote net metering
      project. The host tells the Company of any that does, and certifies each form.
  - id: "66.3.limit"
    status: computed
    paraphrase: >-
      A satellite that has other projects, or a generator of its own, may have 5 MW in all.
  - id: "66.3.several"
    status: not-computed
    paraphrase: >-
      Such a satellite uses its own generator's credit first, and then each project's in proportion. While it is
      over 5 MW its credit stays with the hosts.

# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.2"
revision: 6
supersedes: 5
effective: 2017-03-17
order: Case 15-E-0267, order of 2015-10-16
title: "Remote net metering: naming satellites"

provisions:
  - id: "36.7.1"
    status: not-computed
    paraphrase: >-
      The host names its satellites and their portions when it applies, and may change the list each 1 January.
  - id: "36.7.1.1"
    status: not-computed
    paraphrase: >-
      A satellite may have several hosts, up to 2 MW in all, counting any generator of its own.
  - id: "36.7.1.2"
    status: not-computed
    paraphrase: >-
      That limit spares projects that had connected, applied, sought a listed grant or been solicited by government
      by 1 December 2015, and that entered service in time.

# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.4"
revision: 3
supersedes: 2
effective: 2017-04-01
order: Case 14-E-0151, order of 2016-12-16
title: "Remote net metering: kWh credit, and keeping dollars"

provisions:
  - id: "36.7.5.1.2"
    status: not-computed
    paraphrase: >-
      A time-of-use satellite spreads its kWh over the time periods by its usage.
  - id: "36.7.5.1.3"
    status: not-computed
    paraphrase: >-
      The kWh that a satellite cannot use go back to the host.
  - id: "36.7.6"
    status: not-computed
    paraphrase: >-
      Some earlier projects may keep monetary credit.
  - id: "36.7.6.1-5"
    status: not-computed
    paraphrase: >-
      They are those that had connected, applied, sought a listed grant or been solicited by government, in most
      cases by 1 June 2015.
  - id: "36.7.6.6"
    status: not-computed
    paraphrase: >-
      They had to be in service by the date of the grant or solicitation, or else by the end of 2017.
  - id: "36.7.6.7"
    status: not-computed
    paraphrase: >-
      A grant project also qualifies by four milestones of study, scheduling, payment and construction in 2016 and
      2017.

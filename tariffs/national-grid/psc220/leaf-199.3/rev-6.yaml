# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.3"
revision: 6
supersedes: 5
effective: 2015-09-21
order: Cases 14-E-0151 and 14-E-0422, order of 2015-04-17
title: "Remote net metering: sharing the credit"

provisions:
  - id: "36.7.4.2.1"
    status: not-computed
    paraphrase: >-
      Satellites draw on it as they are billed, the highest usage first on any one day, each up to its delivery and
      supply charges.
  - id: "36.7.4.2.1.1"
    status: no-effect
    paraphrase: >-
      Gas is billed apart, so that credit pays only for electricity.
  - id: "36.7.4.2.2"
    status: not-computed
    paraphrase: >-
      What they leave stays with the host for the next cycle.
  - id: "36.7.4.2.3"
    status: not-computed
    paraphrase: >-
      Fuel cells, and farm waste off a farm, earn avoided cost.
  - id: "36.7.4.2.4"
    status: not-computed
    paraphrase: >-
      At year end, residential solar and farm waste hosts are paid the avoided-cost part of their credit, and lose
      the rest.
  - id: "36.7.5"
    status: not-computed
    paraphrase: >-
      From 1 June 2015 a host with no demand charge shares kWh and not dollars, unless it has a fuel cell or farm
      waste off a farm.
  - id: "36.7.5.1"
    status: not-computed
    paraphrase: >-
      The kWh are shared by the host's percentages.
  - id: "36.7.5.1.1"
    status: not-computed
    paraphrase: >-
      Each satellite takes its kWh as it is billed.

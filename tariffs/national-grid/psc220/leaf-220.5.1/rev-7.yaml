# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.5.1"
revision: 7
supersedes: 6
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: demand reduction value of later projects"
partOf: [value-stack, remote-crediting, cdg]

statements:
  drv: {unit: $/kW-year, label: Yearly DRV rate}
  drv-hourly: {unit: $/kWh, label: Hourly DRV rate}
hours:
  drv-hours:
    label: the DRV hours
    days: [mon, tue, wed, thu, fri]
    firstDay: 06-24
    lastDay: 09-15
    from: "14:00"
    to: "19:00"
    exceptHolidays: true
results:
  drv-kwh: {unit: kWh, label: Injections that earn DRV}
figures:
  fixed-rate-period: {value: 10, unit: years, clause: "40.2.3.1.iv.later.fixed"}

provisions:
  - id: "40.2.3.1.iv.early.cdg"
    status: reference
    paraphrase: >-
      A CDG project shares an early project's DRV among its satellites by their percentages, and the host banks what
      is unallocated. Under net crediting it goes into the credits of Rule 29.4. Mass-market satellites get none of
      it.
    refersTo: >-
      Rules 29.3, 29.4 and 40.2.5.
  - id: "40.2.3.1.iv.later"
    status: computed
    paraphrase: >-
      A later project earns an hourly rate on net injections from 2 pm to 7 pm, on weekdays other than holidays from
      24 June to 15 September.
  - id: "40.2.3.1.iv.later.fixed"
    status: computed
    paraphrase: >-
      For its first ten years, the hourly rate is ten times the yearly rate of the Eligibility Date, spread over all
      such hours in those years.
  - id: "40.2.3.1.iv.later.reset"
    status: computed
    paraphrase: >-
      After that, the rate and the hours are those in effect.
    caveat: >-
      The hours are taken to be the ones on this leaf.
  - id: "40.2.3.1.iv.later.demand-response"
    status: computed
    paraphrase: >-
      Joining the Commercial System Relief Program gives up DRV for good. Joining Term-DLM or Auto-DLM gives it up
      while that lasts.

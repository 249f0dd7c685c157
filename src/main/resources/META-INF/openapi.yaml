# The requests that are read field by field, and their examples. RequestSchemasTest holds each to its reader.
# ApiConventions adds the paths, the answers and the other requests from the code.
openapi: 3.1.0
info:
  title: Leafbill
  version: 0.1.0
  description: >-
    Computes New York electricity bills for customers who generate, and shows which tariff clause produced
    every dollar. Money is in dollars and energy in kWh. *Delivered* runs from the Company to the customer and
    *received* the other way. Requests are JSON or YAML, and an unknown field is a fault. A request may give a
    decimal as a number or a string. An answer gives it as a string, and leaves out a field that has no value.
    The rates in the examples are made up.
paths: {}
components:
  requestBodies:
    BillRequest:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/BillRequest"}
          examples:
            demand:
              summary: Demand-billed solar that exports more than it takes
              value:
                account: {id: cold-store, utility: nyseg, option: solar-non-residential, installedOn: "2016-04-12"}
                rates:
                  pricing: non-hourly
                  charges:
                    - {code: customer, perBill: "25.00"}
                    - {code: demand, perKw: "5.00"}
                    - {code: energy, perKwh: "0.03"}
                    - {code: supply, perKwh: "0.07"}
                periods:
                  - {from: "2018-06-01", to: "2018-07-01", deliveredKwh: 800, receivedKwh: 2000, demandKw: 12}
            hourly:
              summary: Three hours on hourly pricing
              value:
                account: {id: depot, utility: rge, option: solar-non-residential}
                rates:
                  pricing: hourly
                  charges: [{code: energy, perKwh: "0.03"}, {code: supply, perKwh: hourly}]
                periods: [{from: "2018-06-01T10:00-04:00", to: "2018-06-01T13:00-04:00"}]
                intervals:
                  {start: "2018-06-01T10:00-04:00", minutes: 60, deliveredKwh: [90, 10, 0], receivedKwh: [0, 20, 30]}
                prices: {start: "2018-06-01T10:00-04:00", series: {supply: ["0.04", "0.05", "0.06"]}}
        application/yaml:
          schema: {$ref: "#/components/schemas/BillRequest"}
          examples:
            remote:
              summary: A micro-hydro host that credits one satellite
              value: |
                account: {id: weir, utility: nyseg, option: micro-hydro, installedOn: 2014-09-01}
                rates: &rates
                  pricing: non-hourly
                  charges: [{code: customer, perBill: 25}, {code: energy, perKwh: 0.03}, {code: supply, perKwh: 0.07}]
                periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 100, receivedKwh: 1100}]
                remote:
                  crediting: monetary
                  satellites:
                    - account: {id: shop}
                      share: 1
                      rates: *rates
                      periods: [{from: 2018-06-05, to: 2018-07-05, deliveredKwh: 2000}]
        multipart/form-data:
          schema: {$ref: "#/components/schemas/BillForm"}
    ComparisonRequest:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/ComparisonRequest"}
          examples:
            readings:
              summary: What each reading is worth to a demand-billed account
              value:
                account: {id: cold-store, utility: nyseg, option: solar-non-residential, installedOn: "2016-04-12"}
                rates:
                  pricing: non-hourly
                  charges:
                    - {code: customer, perBill: "25.00"}
                    - {code: demand, perKw: "5.00"}
                    - {code: energy, perKwh: "0.10"}
                periods:
                  - {from: "2018-06-01", to: "2018-07-01", deliveredKwh: 800, receivedKwh: 2000, demandKw: 12}
        application/yaml:
          schema: {$ref: "#/components/schemas/ComparisonRequest"}
          examples:
            what-if:
              summary: The same usage without the generator, and on other rates
              value: |
                account: {id: depot, utility: rge, option: solar-non-residential}
                rates: {pricing: non-hourly, charges: [{code: customer, perBill: 25}, {code: energy, perKwh: 0.10}]}
                periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 900, receivedKwh: 400, generatedKwh: 700}]
                compareWith:
                  rates: {pricing: non-hourly, charges: [{code: customer, perBill: 40}, {code: energy, perKwh: 0.08}]}
        multipart/form-data:
          schema: {$ref: "#/components/schemas/BillForm"}
    InspectionRequest:
      required: true
      content:
        multipart/form-data:
          schema: {$ref: "#/components/schemas/FilesForm"}
    AccountTerms:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/AccountTerms"}
          example:
            account: {utility: nyseg, option: solar-non-residential, installedOn: "2016-05-01", serviceClass: "6"}
            opening: {kwh: {all: 400}}
    AccountPatch:
      required: true
      content:
        application/merge-patch+json:
          schema: {$ref: "#/components/schemas/AccountPatch"}
          example: {from: "2018-09-01", account: {supply: esco}}
    AccountMove:
      required: true
      content:
        application/json:
          schema: {type: object, required: [from], properties: {from: {$ref: "#/components/schemas/Day"}}}
          example: {from: "2018-10-01"}
    AccountVoid:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [to, reason]
            properties:
              to: {type: string, format: date, description: The day on which the last bill's period ends.}
              reason: {type: string}
          example: {to: "2018-07-01", reason: It was posted to the wrong account.}
    BillingCycle:
      required: true
      description: >-
        The reads as JSON or YAML, or a CSV or XLSX file with a row for each account and period. A file may be the
        body or the one file of a form, and takes `date-order`, `decimal-mark` and `time-zone` in the query or the form.
      content:
        application/json:
          schema:
            type: object
            required: [reads]
            properties:
              reads: {$ref: "#/components/schemas/AccountsReads"}
          example:
            reads:
              - {account: orchard-7, periods: [{from: "2018-06-01", to: "2018-07-01", deliveredKwh: 800, receivedKwh: 2000}]}
        text/csv:
          schema: {type: string}
        multipart/form-data:
          schema: {type: object, properties: {reads: {type: string, format: binary}}}
    AccountUsage:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/AccountUsage"}
          example:
            periods: [{from: "2018-06-01", to: "2018-07-01", deliveredKwh: 800, receivedKwh: 2000}]
        multipart/form-data:
          schema: {$ref: "#/components/schemas/BillForm"}
    AccountRebill:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/AccountRebill"}
          example:
            reason: The meter was misread.
            periods: [{from: "2018-06-01", to: "2018-07-01", deliveredKwh: 3800, receivedKwh: 2000}]
    AssessmentRequest:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/AssessmentRequest"}
          examples:
            costs:
              summary: Who pays for a small solar generator's equipment and second meter
              value:
                account:
                  {id: garage, utility: nyseg, option: solar-non-residential, installedOn: "2016-04-12", ratedKw: 20}
                "on": "2018-06-01"
                equipmentCost: "900.00"
                secondMeter: {requiredBy: customer, cost: "120.00"}
        application/yaml:
          schema: {$ref: "#/components/schemas/AssessmentRequest"}
          examples:
            queue:
              summary: Whether a wind generator fits under the limit after an earlier application
              value: |
                account: {id: ridge, utility: rge, option: farm-wind, ratedKw: 100}
                on: 2018-06-01
                connectedWindKw: 4600
                queue: [{id: valley, ratedKw: 150, appliedOn: 2018-05-01}]
        multipart/form-data:
          schema:
            type: object
            required: [request]
            properties:
              request: {type: string, format: binary, description: "The request, in JSON or YAML."}
              subscribers: {type: string, format: binary, description: "A host's allocation form, as CSV or XLSX."}
              date-order: {type: string, enum: [mdy, dmy]}
              decimal-mark: {type: string, enum: [point, comma]}
    Portfolio:
      required: true
      description: >-
        JSON Lines, with one `BillRequest` on each line, up to 1 GiB in all; or a CSV or XLSX file of account-months.
      content:
        application/x-ndjson: {schema: {type: string}}
        application/octet-stream: {schema: {type: string, format: binary}}

  schemas:
    Amount: {type: string, pattern: '^-?[0-9]+(\.[0-9]+)?$', description: An exact decimal., examples: ["12.50"]}
    StepValues:
      description: What a rule read or produced, by name. The names are the rule's own.
      type: object
      additionalProperties:
        anyOf:
          - {type: [string, integer, boolean]}
          - {type: array, items: {type: string}}
          - {type: object, additionalProperties: {type: string}}
    Decimal: {type: [number, string], description: "An exact decimal, as a number or a string."}
    Day: {type: string, format: date}
    Moment: {type: string, description: "A date, meaning midnight in New York, or a date and time with an offset."}
    Decimals: {type: array, items: {$ref: "#/components/schemas/Decimal"}}
    DecimalsByTimePeriod: {type: object, additionalProperties: {$ref: "#/components/schemas/Decimal"}}
    MeterReading:
      description: One figure, or one for each time period. Never negative.
      oneOf: [{$ref: "#/components/schemas/Decimal"}, {$ref: "#/components/schemas/DecimalsByTimePeriod"}]
    Months: {type: array, description: "`jan` to `dec`, or 1 to 12.", items: {type: [string, integer]}}
    ChosenReadings:
      description: Departures from the default readings, as id and choice. `/v1/interpretations` lists them.
      type: object
      additionalProperties: {type: string}
    WhyNot: {type: boolean, description: "Also list the rules that did not apply, and what ruled each out."}

    BillRequest:
      type: object
      required: [account, periods]
      properties:
        account: {$ref: "#/components/schemas/AccountInput"}
        rates: {$ref: "#/components/schemas/RatesInput"}
        periods: {$ref: "#/components/schemas/PeriodsInput"}
        intervals: {$ref: "#/components/schemas/IntervalsInput"}
        prices: {$ref: "#/components/schemas/PricesInput"}
        notices: {$ref: "#/components/schemas/NoticesInput"}
        statements: {$ref: "#/components/schemas/StatementsInput"}
        events: {$ref: "#/components/schemas/EventsInput"}
        opening: {$ref: "#/components/schemas/Opening"}
        remote: {$ref: "#/components/schemas/RemoteInput"}
        interpretations: {$ref: "#/components/schemas/ChosenReadings"}
        rules: {$ref: "#/components/schemas/RulesInput"}
        whyNot: {$ref: "#/components/schemas/WhyNot"}
    Balances:
      type: object
      properties:
        kwh: {$ref: "#/components/schemas/DecimalsByTimePeriod"}
        dollars: {$ref: "#/components/schemas/Decimal"}
        avoidedCostDollars: {$ref: "#/components/schemas/Decimal"}
        remainingChargesDollars: {$ref: "#/components/schemas/Decimal"}
    Opening:
      description: Credit brought in. Send a bill's `carried` back whole to resume from that bill.
      allOf: [{$ref: "#/components/schemas/Balances"}, {type: object, properties: {detail: {$ref: "#/components/schemas/CarriedDetail"}}}]
    ComparisonRequest:
      allOf:
        - $ref: "#/components/schemas/BillRequest"
        - type: object
          properties:
            compareWith:
              description: Other rates for the same usage. Give one of the two.
              type: object
              properties:
                rates: {$ref: "#/components/schemas/RatesInput"}
                serviceClass: {type: string}
    AssessmentRequest:
      type: object
      required: [account, "on"]
      properties:
        account: {$ref: "#/components/schemas/AccountInput"}
        "on": {$ref: "#/components/schemas/Day"}
        equipmentCost: {$ref: "#/components/schemas/Decimal"}
        meterSocketCost: {$ref: "#/components/schemas/Decimal"}
        secondMeter:
          type: object
          required: [requiredBy, cost]
          properties:
            requiredBy: {type: string, enum: [company, customer]}
            cost: {$ref: "#/components/schemas/Decimal"}
        connectedWindKw: {$ref: "#/components/schemas/Decimal"}
        queue:
          description: Other applications for capacity, served in the order that they came.
          type: array
          items:
            type: object
            required: [id, ratedKw, appliedOn]
            properties:
              id: {type: string}
              ratedKw: {$ref: "#/components/schemas/Decimal"}
              appliedOn: {$ref: "#/components/schemas/Day"}
        subscribers:
          description: A host's allocation form. The answer's `failures` name each row that fails, with its clause.
          type: array
          items:
            type: object
            required: [account, share]
            properties:
              account: {type: string}
              share: {$ref: "#/components/schemas/Decimal"}
              serviceClass: {type: string}
              from: {$ref: "#/components/schemas/Day"}
              leftOn: {$ref: "#/components/schemas/Day"}
              attributes: {$ref: "#/components/schemas/AccountAttributes"}
              row: {type: integer, description: "The number to name it by, if not its place in the list."}
        attested:
          description: Whether each condition is met, by the id that the answer's `conditions` give it.
          type: object
          additionalProperties: {type: boolean}
        interpretations: {$ref: "#/components/schemas/ChosenReadings"}
        rules: {$ref: "#/components/schemas/RulesInput"}
        whyNot: {$ref: "#/components/schemas/WhyNot"}

    NoticesInput:
      description: Facts about the account's data. Each is repeated as a warning on the bills that it overlaps.
      type: array
      items:
        type: object
        required: [code, text]
        properties:
          code: {type: string}
          text: {type: string, maxLength: 2000}
          from: {type: string, description: "A date or date-time, included."}
          to: {type: string, description: "A date or date-time, excluded."}
    Files:
      description: Files or zips, recognised by their content.
      type: array
      items: {type: string, format: binary}
    FilesForm:
      description: Up to 256 MiB in all. The options are those of the command line.
      type: object
      properties:
        usage: {$ref: "#/components/schemas/Files"}
        prices: {$ref: "#/components/schemas/Files"}
        load: {$ref: "#/components/schemas/Files"}
        generation: {$ref: "#/components/schemas/Files"}
        zone: {type: string, default: "", description: "The NYISO zone, such as CENTRL."}
        time-zone: {type: string, default: America/New_York, description: The clock of times with no offset.}
        columns: {type: string, default: "", description: "For an unknown layout, like `time=When,delivered=2`."}
        date-order: {type: string, enum: [mdy, dmy]}
        decimal-mark: {type: string, enum: [point, comma]}
        stamps: {type: string, enum: [start, end]}
        unit: {type: string, enum: [kwh, wh, kw]}
        start: {type: string, default: "", description: When a file with no times begins.}
        minutes: {type: string, default: "", description: The length of its intervals.}
    BillForm:
      allOf:
        - type: object
          required: [request]
          properties:
            request: {type: string, format: binary, description: "The request that the files fill, in JSON or YAML."}
            usage-point: {type: string, default: "", description: "Which meter to bill, counted from 1."}
            read-dates: {type: string, default: "", description: "The periods' bounds, like `2018-06-12,2018-07-11`."}
            fill: {type: string, enum: [zero, linear, previous-day], description: How to fill gaps in the usage.}
            loss-factor: {type: string, default: "", description: What each price is multiplied by.}
            adder: {type: string, default: "", description: The $/kWh then added.}
        - $ref: "#/components/schemas/FilesForm"

    AuditForm:
      type: object
      required: [request, billed]
      properties:
        request: {type: string, format: binary, description: "A bill request without periods, in JSON or YAML."}
        billed: {type: string, format: binary, description: "What was billed, as CSV or XLSX."}
    FilingsForm:
      type: object
      required: [file]
      properties:
        file: {type: array, description: PDF or text files., items: {type: string, format: binary}}
    FiledEditsInput:
      type: object
      properties:
        proposed: {type: boolean, description: Take every figure that has one sure proposal.}
        values: {type: object, description: A value for each figure named., additionalProperties: {type: string}}
        noEffect: {type: object, description: Why each change named needs no edit., additionalProperties: {type: string}}
        edited: {type: object, description: The provision edited for each change named., additionalProperties: {type: string}}
        rest: {type: string, description: Why the changes that remain need no edit.}
        dates:
          type: object
          required: [reason]
          properties:
            effective: {$ref: "#/components/schemas/Day"}
            cancelled: {$ref: "#/components/schemas/Day"}
            never: {type: boolean}
            reason: {type: string}

    AccountTerms:
      type: object
      required: [account]
      properties:
        account: {$ref: "#/components/schemas/AccountFacts"}
        rates: {$ref: "#/components/schemas/RatesInput"}
        opening: {$ref: "#/components/schemas/Opening"}
        interpretations: {$ref: "#/components/schemas/ChosenReadings"}
        statements: {$ref: "#/components/schemas/StatementsInput"}
        remote:
          description: As in a bill request, with no usage. An open satellite needs only its id and share.
          type: object
          required: [satellites]
          properties:
            crediting: {$ref: "#/components/schemas/Crediting"}
            hostShare: {$ref: "#/components/schemas/Decimal"}
            satellites: {type: array, items: {$ref: "#/components/schemas/SatelliteTerms"}}
        from: {type: string, description: "The date on which a change takes effect, or `next`, the default."}
        conversion:
          type: object
          description: How the balance changes unit, if the change needs that. `into` has each unit's share.
          required: [into, reason]
          properties:
            into: {$ref: "#/components/schemas/Balances"}
            perKwh: {$ref: "#/components/schemas/Decimal"}
            reason: {type: string}
    AccountPatch:
      type: object
      description: >-
        A JSON merge patch of `AccountTerms`. Null removes a field, and a list is replaced whole. To change only some charges,
        give `rates.charges` as an object, with each one's list of entries under its code.
    AccountsReads:
      type: array
      items:
        allOf:
          - $ref: "#/components/schemas/AccountUsage"
          - {type: object, required: [account], properties: {account: {type: string}}}
    AccountUsage:
      type: object
      properties:
        periods: {$ref: "#/components/schemas/PeriodsInput"}
        intervals: {$ref: "#/components/schemas/IntervalsInput"}
        prices: {$ref: "#/components/schemas/PricesInput"}
        notices: {$ref: "#/components/schemas/NoticesInput"}
        statements: {$ref: "#/components/schemas/StatementsInput"}
        events: {$ref: "#/components/schemas/EventsInput"}
    AccountRebill:
      allOf:
        - $ref: "#/components/schemas/AccountUsage"
        - type: object
          required: [reason]
          properties:
            reason: {type: string}
            from: {$ref: "#/components/schemas/Moment"}
            change: {$ref: "#/components/schemas/AccountTerms"}
            patch: {$ref: "#/components/schemas/AccountPatch"}
            move: {type: object, properties: {change: {type: [integer, string]}, from: {$ref: "#/components/schemas/Day"}}}
            withdraw: {type: object, properties: {change: {type: [integer, string]}}}
            void: {type: string, format: date, description: The day on which the last bill's period ends.}
            reads: {$ref: "#/components/schemas/AccountsReads"}
            confirm: {type: string, description: "The preview's `confirmation`. Without it, nothing is posted."}
    RulesInput:
      description: Which rules answer. By default, those in force on each date as they are known now.
      type: object
      properties:
        asKnownOn: {type: string, description: "A date or date-time. Whatever was recorded after it is left out."}
        "on": {type: string, format: date, description: Use the revision in force on this date for every period.}
        revision: {type: integer, description: "Use this revision, which may be a draft, for every period."}
        encoding: {type: integer, description: "With `revision`: one encoding of it."}
        leaf: {type: string, description: "With `revision`: the leaf, if several serve the option."}
        hash: {type: string, description: Use the rules that have this `rulesHash`.}
        schedules: {type: object, additionalProperties: {type: integer}, description: A revision of the rates of each service class named.}
        statements: {type: object, additionalProperties: {type: integer}, description: A revision of each held statement named.}
    AccountInput:
      allOf: [{$ref: "#/components/schemas/AccountFacts"}, {type: object, required: [id], properties: {id: {type: string}}}]
    AccountFacts:
      description: The request's own account needs `utility` and `option`. A satellite has its host's.
      type: object
      properties:
        id: {type: string}
        utility: {type: string, description: One that `/v1/leaves` lists.}
        option: {type: string, description: One that `/v1/options` lists for the utility.}
        installedOn: {$ref: "#/components/schemas/Day"}
        closedOn: {$ref: "#/components/schemas/Day"}
        yearEndOn: {type: string, description: "A month and day, like 04-01. Default: the installation's anniversary."}
        supply: {type: string, enum: [company, esco], description: "Default: company."}
        serviceClass: {type: [string, integer]}
        ratedKw: {$ref: "#/components/schemas/Decimal"}
        attributes: {$ref: "#/components/schemas/AccountAttributes"}
        violation:
          description: The Company's finding that the conditions of service were broken.
          type: object
          required: [occurredOn, determinedOn]
          properties:
            occurredOn: {$ref: "#/components/schemas/Day"}
            determinedOn: {$ref: "#/components/schemas/Day"}
        sirContract:
          description: The term of the interconnection contract, without its `to` day.
          type: object
          properties:
            from: {$ref: "#/components/schemas/Day"}
            to: {$ref: "#/components/schemas/Day"}
    # DeclaredSchemas fills in the properties of the next four from the leaves held, and those of AccountPatch.
    AccountAttributes: {type: object, description: The inputs of an account or a project that a utility's leaves declare.}
    PeriodAttributes: {type: object, description: The inputs of a period that a utility's leaves declare.}
    StatementsInput: {type: object, description: "Figures for declared statements, each in place of the one held."}
    EventsInput: {type: object, description: The events of each declared kind.}
    StatementFigures:
      type: array
      items:
        type: object
        required: [from, value]
        properties:
          from: {$ref: "#/components/schemas/Day"}
          to: {type: string, format: date, description: "Excluded. Without it, the figure holds until the next one."}
          value: {$ref: "#/components/schemas/Decimal"}
          for: {type: object, description: A value for each of the statement's keys., additionalProperties: {type: string}}
          source: {type: string}
    EventTimes:
      type: array
      items:
        type: object
        required: [from, to]
        properties:
          from: {$ref: "#/components/schemas/Moment"}
          to: {$ref: "#/components/schemas/Moment"}
    RemoteInput:
      description: The satellites that share the credit of the request's account, which is their host.
      type: object
      required: [satellites]
      properties:
        crediting: {$ref: "#/components/schemas/Crediting"}
        hostShare: {$ref: "#/components/schemas/Decimal"}
        satellites:
          type: array
          items:
            allOf:
              - $ref: "#/components/schemas/SatelliteTerms"
              - $ref: "#/components/schemas/AccountUsage"
              - type: object
                properties:
                  leftOn: {type: string, format: date, description: "When it left the host, if it stays open."}
    Crediting:
      description: Required where the satellites draw on the host's credit, and refused where each has a bank.
      type: string
      enum: [monetary, volumetric]
    SatelliteTerms:
      description: Each has a `share` from 0 to 1, or else none has and they draw on one pool.
      type: object
      required: [account]
      properties:
        account: {$ref: "#/components/schemas/AccountInput"}
        share:
          description: A fraction or, where each satellite has a bank, a list of them with their dates.
          anyOf:
            - $ref: "#/components/schemas/Decimal"
            - type: array
              items:
                type: object
                required: [share]
                properties:
                  from: {$ref: "#/components/schemas/Day"}
                  share: {$ref: "#/components/schemas/Decimal"}
        rates: {$ref: "#/components/schemas/RatesInput"}

    RatesInput:
      type: object
      required: [pricing, charges]
      properties:
        pricing: {type: string, enum: [non-hourly, hourly]}
        charges: {type: array, items: {$ref: "#/components/schemas/ChargeInput"}}
        timePeriods: {$ref: "#/components/schemas/TimePeriodsInput"}
        demandPeriods: {$ref: "#/components/schemas/TimePeriodsInput"}
        holidays: {type: array, description: "Like 2018-07-04, 07-04 or `last mon of may`.", items: {type: string}}
        clock: {type: string, enum: [local, standard], description: "Default: local."}
        exportAllocation: {$ref: "#/components/schemas/DecimalsByTimePeriod"}
        avoidedCost:
          description: Dollars a kWh, or a list of such values with their dates.
          anyOf:
            - $ref: "#/components/schemas/Decimal"
            - $ref: "#/components/schemas/DecimalsByTimePeriod"
            - type: array
              items:
                type: object
                required: [perKwh]
                properties:
                  perKwh:
                    anyOf: [{$ref: "#/components/schemas/Decimal"}, {$ref: "#/components/schemas/DecimalsByTimePeriod"}]
                  from: {$ref: "#/components/schemas/Day"}
                  month: {type: string, description: "One month, like 2027-01."}
                  to: {$ref: "#/components/schemas/Day"}
                  months: {$ref: "#/components/schemas/Months"}
                  source: {type: string}
    ChargeInput:
      description: >-
        Give exactly one of `perBill`, `perDay`, `perKw`, `perKwh`, `perUnit`, `minimum` and `percent`. A `perKw` charge
        makes the account demand-billed. Repeat the code for each span of dates.
      type: object
      required: [code]
      properties:
        code: {type: string}
        perBill: {$ref: "#/components/schemas/Decimal"}
        perDay: {$ref: "#/components/schemas/Decimal"}
        perKw: {$ref: "#/components/schemas/RateInput"}
        perKwh: {$ref: "#/components/schemas/RateInput"}
        minimum: {$ref: "#/components/schemas/Decimal"}
        percent: {$ref: "#/components/schemas/Decimal"}
        compounds: {type: boolean, description: Whether a percentage is also on those listed above it.}
        perUnit: {$ref: "#/components/schemas/Decimal"}
        for: {type: object, description: "Whom the entry is for, like a voltage.", additionalProperties: {type: string}}
        kind: {type: string, enum: [delivery, supply]}
        creditable: {type: boolean, description: False keeps it out of every credit's value and reach.}
        from: {$ref: "#/components/schemas/Day"}
        month: {type: string, description: "One month, like 2027-01, in place of `from` and `to`."}
        to: {$ref: "#/components/schemas/Day"}
        months: {$ref: "#/components/schemas/Months"}
        abolished: {type: boolean, description: True if nothing is charged from this entry's `to` date on.}
        source: {type: string, description: Where the rate came from.}
    RateInput:
      description: A figure, blocks, or `hourly` for the price series named by the code; or one such by time period.
      anyOf:
        - $ref: "#/components/schemas/Decimal"
        - $ref: "#/components/schemas/BlocksInput"
        - type: object
          additionalProperties:
            anyOf: [{$ref: "#/components/schemas/Decimal"}, {$ref: "#/components/schemas/BlocksInput"}]
    BlocksInput:
      description: Every block but the last has an `upTo`.
      type: array
      items:
        type: object
        required: [rate]
        properties:
          upTo: {$ref: "#/components/schemas/Decimal"}
          rate: {$ref: "#/components/schemas/Decimal"}
    TimePeriodsInput:
      description: The first that matches a moment wins.
      type: array
      items:
        type: object
        required: [name]
        properties:
          name: {type: string}
          days: {type: array, description: "Like `mon`.", items: {type: string}}
          months: {$ref: "#/components/schemas/Months"}
          from: {type: string, description: "Like 07:00."}
          to: {type: string, description: "Excluded. If it is before `from`, the span runs past midnight."}

    PeriodsInput:
      description: Billing periods, each starting where the last ends. With `intervals` they need only their bounds.
      type: array
      items:
        type: object
        required: [from, to]
        properties:
          from: {$ref: "#/components/schemas/Moment"}
          to: {$ref: "#/components/schemas/Moment"}
          billedOn: {$ref: "#/components/schemas/Day"}
          deliveredKwh: {$ref: "#/components/schemas/MeterReading"}
          receivedKwh: {$ref: "#/components/schemas/MeterReading"}
          generatedKwh: {$ref: "#/components/schemas/MeterReading"}
          demandKw: {$ref: "#/components/schemas/MeterReading"}
          attributes: {$ref: "#/components/schemas/PeriodAttributes"}
          disburse:
            description: "On a host, the fraction of its bank that goes to each satellite named."
            type: object
            additionalProperties: {$ref: "#/components/schemas/Decimal"}
    IntervalsInput:
      description: Evenly spaced intervals, which hourly pricing needs. Only a satellite may leave out `receivedKwh`.
      type: object
      required: [start, minutes, deliveredKwh]
      properties:
        start: {$ref: "#/components/schemas/Moment"}
        minutes: {type: integer, minimum: 1, maximum: 1440}
        deliveredKwh: {$ref: "#/components/schemas/Decimals"}
        receivedKwh: {$ref: "#/components/schemas/Decimals"}
        generatedKwh: {$ref: "#/components/schemas/Decimals"}
    PricesInput:
      description: Dollars a kWh for each elapsed hour, under a charge's code, `avoidedCost` or a declared name.
      type: object
      required: [start, series]
      properties:
        start: {$ref: "#/components/schemas/Moment"}
        series: {type: object, additionalProperties: {$ref: "#/components/schemas/Decimals"}}

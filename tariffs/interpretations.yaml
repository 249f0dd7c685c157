# Questions that the leaves leave open, and how Leafbill answers them. These readings are model-made: no utility and
# no Commission has endorsed them. One with several choices can be switched by a request, and the rules match on it.

credit-charges:
  question: Which per-kWh charges does an hour's excess earn?
  clauses: ["27.F.hourly.c", "15.F.2.c", "22.F.1.b.iii.b", "13.C.hourly.c.ii", "31.B.4.IV.a.hourly"]
  choices:
    all: Every creditable per-kWh charge that the Company bills the account.
    listed: Only the charges that the hourly clause names. Micro-hydro borrows the list in 27.F.
  default: all
  why: Each leaf offers its list as examples, so a charge that is missing from it is not thereby shut out.

credit-scope:
  question: How much of the present bill may a dollar credit pay?
  clauses: ["27.F.non-hourly.c", "27.F.hourly.d", "15.F.1.c", "15.F.2.d", "22.F.1.a.iii", "22.F.1.b.iii.c",
    "22.F.2.a.ii", "13.C.non-hourly.c", "13.C.hourly.c.iii", "40.2.3"]
  choices:
    whole-bill: All of the Company's electric charges, the customer and demand charges among them.
    per-kwh-charges: The per-kWh lines alone.
  default: whole-bill
  why: >-
    The clauses speak of the bill and name no part of it. Rule 31, which does mean per-kWh charges in one place, says
    so, and this reading does not touch it.

demand-carry-in:
  question: What do a demand-billed account's carried kWh do in the next period?
  clauses: ["27.F.non-hourly.c", "15.F.1.c", "22.F.1.a.iii", "13.C.non-hourly.c", "31.B.4.IV.c"]
  choices:
    offset-usage: They reduce the kWh billed, and only those still left are turned into dollars.
    convert: They leave the kWh billed alone and are all turned into dollars with the period's excess.
  default: offset-usage
  why: The clauses call what is carried a kWh credit, which for every other customer offsets usage.

unused-share:
  question: May a satellite use what earlier satellites left of their shares?
  clauses: ["31.B.4.IV.b", "31.B.4.IV.c"]
  choices:
    return-to-host: No. What a satellite leaves waits for the host's next bill.
    pass-on: Yes. It is added to the share of the next satellite billed.
  default: return-to-host
  why: The host chose the shares, and the leaf sends what remains back to the host.

host-closure:
  question: When a host closes, do its satellites get one last allocation?
  clauses: ["31.B.4.V"]
  choices:
    at-once: No. What the host's final bill leaves is extinguished on that bill.
    after-last-allocation: Yes. Each satellite's next bill draws on it, and the rest is extinguished on the last of those.
  default: at-once
  why: The leaf rules out any transfer of what remains, and an allocation after closing would be one.

year-end:
  question: Is a farm's unused credit paid out once a year?
  clauses: ["PSL.66-j", "PSL.66-l"]
  choices:
    carry: No. It is carried, and the bill that holds the year end has a warning.
    cash-out: >-
      Yes, after the bill that holds the year end, and apart from the amount due. Each time period's kWh are paid at
      its mean avoided cost for the year. Of the two hourly values, the avoided-cost one is paid and the other lapses.
  default: carry
  why: The statute provides for the payment, but no leaf held does, and a bill should rest on the leaves.

governing-revision:
  question: Which revision bills a period that spans a change?
  clauses: [every leaf]
  choices:
    last-day: >-
      The one in force on the last day of service, with a warning. A period that ends before the earliest revision
      held is refused.
  default: last-day
  why: Netting is over a whole period, so one set of rules has to settle all of it.

rate-changes:
  question: How is a rate that changes inside a period billed?
  clauses: ["27.F.non-hourly.a", "15.F.1.a", "22.F.2.a.i", "13.C.non-hourly.a"]
  choices:
    by-days: >-
      Each rate gets a line for its share of the days, and excess is worth the rates weighted by days. On hourly
      pricing each hour takes the per-kWh rate of its own day.
  default: by-days
  why: NYSEG's bills show a change this way.

order-of-charges:
  question: Where do blocks, minimum charges and taxes come in?
  clauses: ["27.F.non-hourly.a", "15.F.1.a", "22.F", "13.C.non-hourly.a"]
  choices:
    minimum-credit-tax: >-
      Blocks are filled by the net kWh billed, and credit is valued at the first block. A minimum charge comes before
      credit, and percentage taxes after it.
  default: minimum-credit-tax
  why: The leaves bill the net at the standard rates, and a tax falls on what is actually charged.

rounding:
  question: What is rounded, and how?
  clauses: [every leaf]
  choices:
    half-up: >-
      Each line and each sum earned goes half-up to the cent, and carried kWh half-up to three decimals. A satellite's
      designation is rounded down. Nothing else is rounded.
  default: half-up
  why: The leaves are silent, bills show cents, and shares rounded down can never add up to more than there is.

split-intervals:
  question: Where does an interval go that a time-of-use edge cuts?
  clauses: ["27.F.non-hourly.a", "15.F.1.a", "22.F.2.a.i", "13.C.non-hourly.a"]
  choices:
    by-minutes: To both time periods, by the minutes on each side. On hourly pricing the hour is netted first.
  default: by-minutes
  why: The meter says nothing finer, so an even flow is the only neutral guess.

esco-supply:
  question: What does a customer of an energy service company pay and earn?
  clauses: ["27.F.non-hourly.a", "15.F.1.a", "22.F", "13.C.non-hourly.a", "31.B.4.IV.cap"]
  choices:
    no-supply: No supply charge is billed or credited. Avoided cost is not a supply charge, so a farm still earns it.
  default: no-supply
  why: The Company can credit only the rates that it charges.

negative-amounts:
  question: What happens when prices or a bill go below zero?
  clauses: [every leaf]
  choices:
    floor-at-zero: >-
      A sum earned in a period is never less than zero. Credit never takes a bill below zero, and a bill that is
      already negative gets none. A time period whose rate is not above zero keeps its kWh.
  default: floor-at-zero
  why: The leaves grant credits, and nothing in them charges a customer for exporting.

credit-units:
  question: What of credit brought in that is not in the clause's unit?
  clauses: [every leaf]
  choices:
    refuse: The request is refused. Demand is never netted either.
  default: refuse
  why: No leaf held gives a rate at which to convert it.

annual-period:
  question: When does an annual period begin?
  clauses: ["27.F.forfeiture", "31.B.4.IV.forfeiture"]
  choices:
    anniversary: On each anniversary of installation, with 28 February standing in for the 29th.
  default: anniversary
  why: The leaves held use the term without defining it, and installation is the one date that every account has.

forfeiture-order:
  question: Which credit does a violation cost?
  clauses: ["27.F.forfeiture", "31.B.4.IV.forfeiture"]
  choices:
    oldest-spent-first: >-
      Credit accrues on a bill's last day of service, opening credit on the day before the first period, and the oldest
      is spent first. The first bill on or after the finding loses whatever is unspent from the annual period of the
      violation, its own new credit included. The other three leaves forfeit nothing, and warn.
  default: oldest-spent-first
  why: The leaves take a balance, not credit that has already paid a bill.

account-closure:
  question: What becomes of credit when an account other than a remote host closes?
  clauses: ["27", "15", "22", "13"]
  choices:
    show-balance: The final bill shows the balance, with a warning.
  default: show-balance
  why: Only Rule 31 speaks of closing.

farm-net-use:
  question: How is a farm's net use billed, when that clause is on the leaf before?
  clauses: ["22.F.1.a.i"]
  choices:
    as-premises: In the same way as 22.F.2.a.i, and the explanation says so.
  default: as-premises
  why: Every other leaf held words that clause alike.

premises-credit:
  question: Is avoided-cost credit at non-residential premises tied to its time period?
  clauses: ["22.F.2.a.ii"]
  choices:
    price-only: >-
      The time period sets the price, in the month of export. The dollars then pay any part of the next bill, and
      roll on if it cannot take them all. Hourly pricing there is refused, since its leaf is not held.
  default: price-only
  why: Once the kWh have become dollars, nothing in the clause keeps them apart.

remote-order:
  question: In what order do a host and its satellites take credit?
  clauses: ["31.B.4.IV.b", "31.B.4.IV.c", "31.B.4.IV.same-day"]
  choices:
    by-billing-date: >-
      By billing date. On one day the host comes first, then satellites by kWh delivered, then by id. A satellite
      draws on the host bill before it.
  default: by-billing-date
  why: The leaf applies credit as each bill is worked out, and settles only the tie by usage.

volumetric-rates:
  question: At what rate do kWh and dollars change places in volumetric crediting?
  clauses: ["31.B.4.IV.c"]
  choices:
    weighted: >-
      A satellite on a time-of-use or hourly rate weights its rates by its usage. An hourly host uses the period's
      average credit per kWh. Unused kWh return to the host's time periods in the proportions in which they left.
  default: weighted
  why: The leaf speaks of one per-kWh rate, and these averages keep each side's dollars unchanged.

later-solar:
  question: How is NYSEG solar billed if it was installed after the last installation date?
  clauses: ["27.E.rule-40"]
  choices:
    bill-and-warn: Under Rule 27, with a warning that it may belong on Rule 40. The date itself counts as earlier.
  default: bill-and-warn
  why: The leaf sends only the metering to Rule 40, which is not held.

equipment-cap:
  question: Is the equipment cap for each item, and does it hold at exactly the full-cost rating?
  clauses: ["27.G.small", "27.G.large"]
  choices:
    total-below-rating: It caps all the equipment together, and only below that rating. Exactly on it there is a warning.
  default: total-below-rating
  why: The leaf puts that rating on the full-cost side, although the statute's cap includes it.

wind-limit:
  question: Does an application that reaches the wind limit fit?
  clauses: ["13.C.limit"]
  choices:
    up-to-and-including: >-
      One that lands exactly on the limit fits. One that would pass it does not, and takes no room from those behind it.
  default: up-to-and-including
  why: The option stays open until the total equals the limit.

farm-remote-rule:
  question: Which rule governs a residential farm's remote net metering?
  clauses: ["22.F.1.remote"]
  choices:
    as-printed: Eligibility is reported under Rule 16.B.6.c as the leaf prints it, with a warning.
  default: as-printed
  why: That rule is not held, and its number looks like one from RG&E's tariff.

short-final-bill:
  question: Which customer has ended service before a month has run, and so gets no proration?
  clauses: ["26.1.first-month"]
  choices:
    first-month: One whose service lasted less than a month in all. The request gives serviceStartedOn.
    any-month: Anyone whose final bill is for less than 25 days.
  default: first-month
  why: The service classifications set a first term of one month, and this sentence makes the customer pay for it.

revenue-tax-base:
  question: Is the revenue tax factor applied before or after a generator's credit?
  clauses: ["32.1.1"]
  choices:
    after-credit: To what is due after credit.
    before-credit: To the charges before credit. No credit pays it.
  default: after-credit
  why: The tax is on the Company's revenue, and a credit lowers that.

demand-minimum-charge:
  question: Does class 2's monthly minimum, which includes one kW, limit the transformer discount and bind a net-metered account?
  clauses: ["SC2.demand.B", "SC2.D.transformer"]
  choices:
    holds: No bill is below the minimum before credit.
    yields: The discount may go below it, and a net-metered account pays only for its measured demand.
  default: holds
  why: Both provisions speak of the demand charge, and the minimum is printed as a charge of its own.

ratchet-months:
  question: Which bills make up the earlier months that class 3's demand looks back on?
  clauses: ["SC3.demand.A", "SC3.demand.C.2", "SC3.demand.C.end"]
  choices:
    by-bill: >-
      The ratchet takes the last eleven bills, less any that ended over eleven months before this period. Reactive
      demand starts on the bills that ended more than half a month into the last twelve months.
  default: by-bill
  why: A month is a billing period of 25 to 35 days, so a read date that drifts must not add one or drop one.

negative-prices:
  question: What does a Value Stack injection earn in an hour whose price is below zero?
  clauses: ["40.2.3.1.i"]
  choices:
    count: The negative price, which lowers the energy component.
    floor-each-hour: Nothing.
  default: count
  why: The leaf applies each hour's price to that hour's injection, and sets no floor.

lsrv-after-ten-years:
  question: Does a project earn locational system relief value after its first ten years?
  clauses: ["40.2.3.1.v.ten-years", "40.2.3.1.v.early", "40.2.3.1.v.later"]
  choices:
    ends: It earns none.
    current-rate: It goes on earning, at the rate for the last day of service.
  default: ends
  why: The leaves name a rate for the years after DRV's fixed period, and none for those after LSRV's.

environmental-unstated:
  question: >-
    Does a fuel cell, micro-CHP, farm-waste generator or long-connected hydro plant earn the environmental component
    when the request does not say whether it qualifies?
  clauses: ["40.2.3.1.iii.renewable", "40.2.3.1.iii.hydro"]
  choices:
    earns: It does, and the bill warns that this is presumed.
    withheld: It does not. A hydro plant that was interconnected before 2015 counts as in service before then.
  default: earns
  why: >-
    The test lies in a statute and in rules that are not held, and turns on facts such as the fuel. The leaf itself
    excludes only stand-alone storage by name.

net-metered-demand:
  question: Do a class's demand floor, contract demand and ratchet apply to a net-metered National Grid account?
  clauses: ["36.6.3.3"]
  choices:
    metered: No. The demand charge is on the demand metered in the period.
    class-minimums: Yes. Demand is billed as for any other customer of the class.
  default: metered
  why: The clause charges actual metered demand, and says that ratchets and minimums do not adjust it.

hourly-cash-out:
  question: What prices the part of National Grid's hourly credit that can be paid out?
  clauses: ["36.6.4.2"]
  choices:
    avoided-cost: The rates' avoided cost.
    supply-price: The hour's charge with the code supply.
  default: avoided-cost
  why: The clause on the payment names avoided cost, and is more specific than 36.6.3.3.1.1's price for the hour.

hourly-avoided-cost:
  question: What does an hourly-priced fuel cell, micro-CHP or non-residential farm waste generator earn at National Grid?
  clauses: ["36.6.2.2", "36.6.3.3.1.1"]
  choices:
    next-bill: Each hour is netted, and the excess earns avoided cost against the next bill.
    as-other-hourly: Each hour's excess earns every per-kWh charge, against the present bill.
  default: next-bill
  why: The clause that names these generators makes no exception for hourly pricing.

time-of-use-exports:
  question: In which time periods do exports count, under Phase One's time-of-use election?
  clauses: ["40.1.8.6"]
  choices:
    by-usage: In all of them, in proportion to the kWh delivered in each. With none delivered, where they were metered.
    as-metered: Where they were metered. Only exports read as one total are spread by usage.
  default: by-usage
  why: The clause applies net exports in proportion to usage, whatever the meter records.

cbc-on-storage:
  question: Does mass-market, stand-alone storage pay the Customer Benefit Contribution?
  clauses: ["40.1.8"]
  choices:
    charged: Yes, on the dcKw given, like any mass-market project connected since 2022.
    exempt: No.
  default: charged
  why: >-
    The charge is read as falling on every mass-market account. Against that, the clause speaks of projects that
    qualify for Phase One, which stand-alone storage does not.

fee-on-anchors:
  question: Under net crediting, is the Company's fee charged on anchors' credit too?
  clauses: ["29.4.3"]
  choices:
    counted: It is 1% of every satellite's calculated credit.
    exempt: It is 1% of the calculated credit of the satellites that are not anchors.
  default: counted
  why: The leaf leaves anchors out of the subscription fees by name, and does not leave them out of the Company's.

satellite-banks:
  question: What becomes of a satellite's own bank once its host has closed, or its term has ended?
  clauses: ["29.3.5", "66.5.host"]
  choices:
    kept: It goes on paying the satellite's bills. What is left when the satellite closes is forfeited.
    one-more-bill: It pays the satellite's next bill, and the rest is forfeited.
  default: kept
  why: Both leaves take the host's bank, and neither takes credit that a satellite has already been given.

h-value-unallocated:
  question: Does older hydro earn the H-Value on a bill that allocates less than all of its output?
  clauses: ["40.2.3.1.viii.allocation"]
  choices:
    paid: It does, with a warning, and the host banks the unallocated part.
    withheld: It does not.
  default: paid
  why: The leaf makes full allocation a condition, but also says how the H-Value of an unallocated share is banked.

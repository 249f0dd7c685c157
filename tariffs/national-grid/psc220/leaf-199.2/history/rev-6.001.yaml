# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 3cacee50512d1bc4053efddb5665cd895b727b158d443dc6dfb8368559a55b75
effective: 2017-03-17
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a04695e451be75dc31bc37996be1645c993d4daed395856abd748c991ab51094

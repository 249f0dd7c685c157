# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: dc7fc5b6c32343eb81c99cf7cfaed72ff99a34dcf460b6ea79af3adc40f3f649
effective: 2024-10-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 6e3ec34965bb53ef880b5f6467a6a0d6bb26d2443579015d217a9b75d21e6b5d

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 0bc2badc1b4287ebcd1d1f7a236314d3a0462af63def1991fb411ba28e145f86
effective: 2020-05-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 096ca04ed04cfb41e5324e55b05f8c3f1c04086caf4de2929e266942a25f53fd

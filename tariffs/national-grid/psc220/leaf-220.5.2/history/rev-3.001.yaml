# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 3320755669deaccf95b15005083fb6ec57257705208e816ea103e40a3feb0ca5
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 6e9abd8f8289f6703a31a2de4550c1e8e4166364b95cdfce7bd099d1d7e380f3

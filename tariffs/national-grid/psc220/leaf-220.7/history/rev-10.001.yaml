# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b56311ce7f875d40e762a11437cf0445d4083ed5449d21463098b7e34d249264
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 2a8e2bc7a8de4d7fac8872a0e715f480a15caef90e3c39c9d23eb8a3a19e479e

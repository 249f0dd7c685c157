# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: cd0e086ba1b3a4361f725e9147c97cfc801a3ca37e91d1e44e9e8670aa51363d
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 9add0aad92892cb3f2b3f2e04ef9b9850ff12a3a79eee26c69048db9382f272b

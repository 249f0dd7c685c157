# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: ba8d630bc137b11f149fbb0d9a34879abbceea309a502755e5704b63d859ce69
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 34d2ec8931610a11886412c1f92d18552cfadbaa41ee46b1be224e51a218054e

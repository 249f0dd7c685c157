# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f6fb7a64ce0762a9bf2568854f3360aa383971032ce59992ff74014ce3660e00
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 63cc4280fe70434e4c4c3e5a5cbd4f84aad75875ca2341f334b50e69a743d709

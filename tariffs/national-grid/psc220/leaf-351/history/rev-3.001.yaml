# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 51e7136940505f82493564e356219f604bd88464ed9349f2611130d56ccf01d0
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: b698614e6a39234412e9f7a069eba715e2a709898ed6e97485da9e9046e8fc4c

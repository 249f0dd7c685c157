# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: e96f8830e4f796418b1b33371b09442a7bf6871ed734ce42c92b59c7b26aa025
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 6fc72e34dd18f394d982285a0a999b19a543b1311f12e6cffee78eb1b99bf953

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: d5f76b350852b917f16d32e7b093aa0ff1e5fc8675856f1e5b0199e5525833ae
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: fdfb87392079a8a1a233cddc82b560c8d0cec50ae8efadb0d4d677eb2b985fd7

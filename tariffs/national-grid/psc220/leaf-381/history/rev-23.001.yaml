# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 5160dfb40b4efd184c2422037cecde0c0f8bd4e836ec546da2c69d19ee6c4e98
effective: 2025-10-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 961e80f82284fef55dc505d99e82f2b82a27e51053b8119dee87b5c8303fbdeb

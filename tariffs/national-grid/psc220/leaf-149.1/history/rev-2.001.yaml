# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9c914336ce6e73d81450ed7b2ebaed62b64d94ae70e8bdc2352047eaa5602eb7
effective: 2025-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d33db8b6d7935d49c0afad6c293ec5f3796e338ae92b96ada45f46344841e05e

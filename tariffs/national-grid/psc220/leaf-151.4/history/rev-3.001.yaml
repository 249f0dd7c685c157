# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: fef37530344e63f9c7796a31ea6a426e9199c79439dad10a9afce69f8acdd472
effective: 2024-12-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: b98696c8e3b0b8a4d791a1daaed2a15489eb8ee489fd9b79fe928bc448a6e780

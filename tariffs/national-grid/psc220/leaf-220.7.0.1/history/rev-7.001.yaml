# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 56704de8f4333c596c7e81d06f3c17dd5e7dab9299cc3cc80e3fe2574fefb98a
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 755140f20aac7548c26bb32b34040fc1734eda82220f9f29831ff187573c0a5c

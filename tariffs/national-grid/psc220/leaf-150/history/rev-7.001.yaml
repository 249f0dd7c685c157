# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b83d4857e7f74c89166e221de7d953530803e5a7a4d938048328f024d5e88b76
effective: 2017-04-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 1480cca6ef78066183158889786bab6b1212fdca57375665d75e0779a5283bff

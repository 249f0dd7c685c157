# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4cbee5a9d1cbba6fe2d265a9b22b084c098c6c80071d82eb986023985e3fb863
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 42d47f2676c9fe1a7b7aa5e6a1b90cb02d4fdffa138821781ddf28b7d5572ec8

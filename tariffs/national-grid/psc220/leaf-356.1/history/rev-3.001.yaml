# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 68c78fccb6e2456825c8915f0acc66999503761729b0b462ebfed8bccd557033
effective: 2024-08-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: b4610924159302a55e73e235814abe43941233cbc7b4e0382293d273dfd2c9ac

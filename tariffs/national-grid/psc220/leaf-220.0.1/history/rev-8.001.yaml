# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 30701709ad956c0d6a5dbba35fb2d04a89d336db6788d7974faa78403b07eb93
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 4d4f366536a0b0975038c3e21e13bd337a500983a7edb27e7cb43dfb797bb312

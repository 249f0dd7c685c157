# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2b691ba8f393ba74a6a0c1a7139301c33624a28e7336a3cfe2379d2b1bb61cfa
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 07624e369cebb5563fd5fdd50b7ba37d92b7751ca803ba2b97e5b6f457108106

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 26423d497d4b5abd9ff1fb375267713060878f47f82f198d186af270ba7a4d55
effective: 2024-08-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: e3a4b4a7ee24f3f8b0e3d38bb397ca5661b1713344266b6500cfecda30bb38ab

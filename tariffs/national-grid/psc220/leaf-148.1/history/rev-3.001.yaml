# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b8ffeee5793b6f612ca1a902246c5a83a5b8df40e21ace3d27c78fd0d500e520
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 108716d04d8df683563d8690bbfaf0c8b1ea0a4b8082f11f0e32752c81804a2d

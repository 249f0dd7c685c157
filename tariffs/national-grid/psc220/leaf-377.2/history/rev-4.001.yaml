# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: d6bebf4704a0913e6c8cc5f4161119ce9b053dc5c35e64af26ae425cf7a35718
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d5ab00a05c14a42f28ba583d36c122a65293d3211c24006560c693de006fd8b3

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2c3db25d0b36626ebe2aabbd78429b591f605095c1c536ae0162ea327e1d0d88
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: ea2be3a624b27803e0aaa7c6c95cdf8839c63314ce67f640184bf9afaff1b8f8

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 097fbe5c1d7eff730dbf8cb2fd7d191e2bd48f7995126baafaed04be555357b8
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a760aba6cbee935f08e4e4031162271e5f43dc8ec4aa965dac0eb0dc05b42633

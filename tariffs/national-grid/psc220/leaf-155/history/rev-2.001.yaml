# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 22adf069bbf5caa74d8ac77a1076dba2b58d2bfb6b5c95992bcfc4cc7d1a55dc
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 777c001f20c168b07a0249e00a18d548566752225276e2b17cc11747085a5fdd

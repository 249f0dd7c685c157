# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 44ccea9ba790337374f6b12fc9c1a7e08f81375519fd853708a36da45a8cb756
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 8e84e7d744c7ea26bc24d6e32e860b509ce9f57e017aae206b7f55d9ce5cbd74

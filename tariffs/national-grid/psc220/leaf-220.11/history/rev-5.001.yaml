# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4c33dfa6d121f33378f9359adc35bc0953ec5d8bf7ef4d93c105dfde7e3e0862
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: fa10117c15f7acd792b585d7a86f12de7c72a221b2157ea2b34c3890f99c2c2c

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 50140382b26b29838a3b4d63b7c3b5a5c56158c50d4e21918af6716b36cc2cf0
effective: 2022-03-31
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: c25ccb89a30325005a79d86811aa552bb8ae80cdf8a85d94cd61ae996acc22b5

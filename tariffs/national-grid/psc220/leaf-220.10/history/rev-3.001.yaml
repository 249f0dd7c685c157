# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4a6178c3b54d3c7ba00987f245351e15ae41044b77755efe2af2579e225dcd4a
effective: 2024-10-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: e47bf1e1bc9d40a59872e7393e8df8386f66ce64f6df36944c6896bd89e2169e

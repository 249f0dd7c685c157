# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 372d45c508f0669032b5e7d2ee1897df756baa2bc976e04d025b529ca0a11658
effective: 2018-01-17
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 263e37c6dc5cf22ede421926c7b01a2a2a93a9d8c4e6bf4a24bcb5f1b41302f0

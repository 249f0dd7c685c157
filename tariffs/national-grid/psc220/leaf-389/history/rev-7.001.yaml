# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 8e98c9e320ab26be4f3cff935de5ed059e6419886669dee5056d8921a91a65c8
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 7406a94db643542a67514015ccdb719a80006c997276adf29ff8acf3adec06a4

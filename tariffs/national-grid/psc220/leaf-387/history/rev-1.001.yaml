# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: dd4124e9cf447573dde98d393b8588956cd76840eee0e166a093a216abb578e6
effective: 2024-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 1dd84ecec19f76d8604437c0c9c45f69299b15fcdb2651ac385cc29659f5112a

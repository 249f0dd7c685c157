# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: bfa2e5aa4507847c4b5110f8afebcac3502c648b7131182861f6fe4aae04db15
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: d62245be9940781ac98d5a41834348cd7f192fa8f79c16435e95a4235a203972

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 8c9389102b72750dc5fb4f092aad0bd06c9616e722a39d78d08b2f84ef733ec0
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 90482ec3118c849a4173ce5abb371801067fc8a83239833f74800871ab9c56fe

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b825a68819d035321396f8628d5885edc58c2e80d7ee598aaea113969915459a
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 7ad6f5e92bad2c82e3d29d7b1a05e8e6a1643ba86891923b85e8d8a7bf18c183

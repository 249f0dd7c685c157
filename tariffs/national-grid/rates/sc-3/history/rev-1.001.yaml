# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9fc96e98d0835f8895fd56a2ecaa42c02cd6891f326d1774abe2925b3c76184a
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 47f003cc7e88b037d15cd1d6ceb64a9724fd4e8284864cb5fc58111a2162ac71

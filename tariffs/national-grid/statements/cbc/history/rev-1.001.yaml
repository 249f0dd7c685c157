# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 14f4d899d060f0edf74e62dc19c12f3676fb21027a614a9e5e67a6345aec856a
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 93db75756190b66bb5ae149f9312f6b1dc494097b4842d54450ae21d23e486d0

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: e337aa9b624ac88949b4306af8b92e83016ff6aa3d66771320688cbcf0440e77
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: f0e7b991f375ba8f51045173cdb15b8194f94dd9f1b1e7ad990a8528e2ced9eb

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9475736fa8ca710e890e16674dbe48d8646a7d0ed297cde6040e471c98b09bcb
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: decbe691a122ca6756311e9e386359f73a5070921781c86d7dd821747b97b38b

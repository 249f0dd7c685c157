# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 47876be6ef0e118f2d3af710e7ee9a0906b6af72754ce2110e3cc1d1e179f57a
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: aa1a23665a3f69ad60085c5736bb2167feeef2c8dd5fbddf02d839fd948faf4f

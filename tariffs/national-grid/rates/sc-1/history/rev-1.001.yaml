# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 7eccba6c0afab7a5d75860427a629139ce511c8fba0807591c4b73be1b614021
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 56217af027d6ed13003d5be32403881a7d1bd92804100fa15976072d0bc15117

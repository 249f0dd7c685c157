# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: af78cf688d098b4fcf46b45d5f4000b2a063817d7d079572070891fb4b27e586
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 08b6ca4c7e38e9687d878a10cfea25c616c70e653cad4e1b0ef6a97ac94b9e4d

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 17da9be2470c8e126cd53f6ea7aab318af813c19b3d26762e00a848f839ca59e
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 1c3b4cd5660a0766b5f747101da1e0c7f5a4c4215f112094d66bddb34ec4bc2c

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2c764ddc76ca0af3b09623e2a9f1e10ab71caece212ea65f8616605b42200a99
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: f78dd3e0c3e258f57aacee5d5538a29a083613abb1456091b0359b43c3ca4e0f

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: d47ce1f2818d647808e162e4e9a17e072bc2e1163f36c8bc00fa6e4713cc45a9
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 9d9aafcd8de42585d15274fad1c8f299eb8d91b9b2091346d71aa40405f96c96

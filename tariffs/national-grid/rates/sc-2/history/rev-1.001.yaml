# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9321e3711aca46db69eaae3a8eb8451964e3748c9b39c9727e656d49e4972c49
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 6a682f200ed76cc497ba8dfdc7d3de3e32b720b90a01b62e072159a8b37480e1

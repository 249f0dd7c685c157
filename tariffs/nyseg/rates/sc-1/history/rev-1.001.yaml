# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 548b0214cbcd658ba363704588982572a63e4568a42d68ebcfc3df4d6106f92c
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 30ae16ac97a1e1f6a642a85428d88a21ecfbaaff345603c2044c761845515bcc

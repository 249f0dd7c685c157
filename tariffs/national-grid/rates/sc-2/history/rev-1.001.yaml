# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: e563ae9eeda286eb32b58ac78170e6570daec2871b7cce8a871945e079c8697d
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: e06de20483cf86eebbde0f5be05cfcb93ea1332532b7f8e6c3c9dcad90bb13a1

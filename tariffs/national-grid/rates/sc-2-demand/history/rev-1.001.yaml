# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 752a2d134725c4d07ceac6538f5812d79045d17d938965c56cef53b3eace6f70
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: e2f954926bf027478ce08690ffc690230eb9168249782a201cd7dba2a6e5038b

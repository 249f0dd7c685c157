# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2976f812e3cc11a200c7d70b426f4ad72bd032b08801ed711cdf75dca5890ad6
effective: 2024-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 515719b4f0ce813877d2af60bdfb5d523c24be7e5bea05e83362ec572bf1adc4

# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 91771490b243d41a9a0b984ca4f0efb193afcff50b39f99dfb82b1c71fd1cafc
effective: 2016-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d8c855d81e20107cac413cd95c17b119bd454cb541c716b282a96d7328a2b0e0

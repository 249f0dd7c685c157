# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: a344afeac29bf8c520ff1487da426c6e36484fdd656de815d514b8e2051f2971
effective: 2020-05-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: fd8172fc68c2c48c9bc0d82858ba431cde2165a93327a031b072b9dabc3ca428

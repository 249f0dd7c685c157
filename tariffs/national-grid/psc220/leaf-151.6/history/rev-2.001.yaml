# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4302879231c70e4afc5951d760437d0232aba37721d07bcb209dadbd7e7c7c92
effective: 2024-12-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 0fb21300e979430c4e941dd78e248d4244398f1f16314a3964c5b0065160884f

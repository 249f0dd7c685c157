utility: national-grid
statement: community-credit
revision: 1
title: Community Credit
notice: >-
  The figure is second-hand. Its source gives it for 2019, so it is held only for projects that became eligible in that
  year. It is filed here under tranche 1, which is what Rule 40.2.4 calls the original Community Credit tranche.
sources:
  powermarket: PowerMarket's client alert, at powermarket.io/news/client-alert.html.
figures:
  - {from: 2019-01-01, to: 2020-01-01, value: 0.0225, for: {tranche: "1"}, source: powermarket}

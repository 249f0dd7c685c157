utility: rge
serviceClass: "3"
revision: 1
title: "RG&E SC 3, general service from 100 kW, 2021"
notice: >-
  These 2021 rates are second-hand, not RG&E's own statements. The demand rate is after a high-voltage discount,
  the supply figures are monthly averages of the commodity price, and no surcharge or tax is included.
sources:
  we3lab: >-
    we3lab/wwtp-energy-tariffs (MIT), WWTP_Billing.xlsx, sheet 36008024001.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, from: 2021-01-01, to: 2022-01-01, perBill: 349.93, source: we3lab}
    - {code: demand, from: 2021-01-01, to: 2022-01-01, perKw: 17.05, source: we3lab}
    - {code: supply, month: 2021-01, perKwh: 0.035741, source: we3lab}
    - {code: supply, month: 2021-02, perKwh: 0.025127, source: we3lab}
    - {code: supply, month: 2021-03, perKwh: 0.029666, source: we3lab}
    - {code: supply, month: 2021-04, perKwh: 0.032384, source: we3lab}
    - {code: supply, month: 2021-05, perKwh: 0.049126, source: we3lab}
    - {code: supply, month: 2021-06, perKwh: 0.023806, source: we3lab}
    - {code: supply, month: 2021-07, perKwh: 0.020728, source: we3lab}
    - {code: supply, month: 2021-08, perKwh: 0.050803, source: we3lab}
    - {code: supply, month: 2021-09, perKwh: 0.053536, source: we3lab}
    - {code: supply, month: 2021-10, perKwh: 0.058411, source: we3lab}
    - {code: supply, month: 2021-11, perKwh: 0.068364, source: we3lab}
    - {code: supply, month: 2021-12, perKwh: 0.064587, source: we3lab}

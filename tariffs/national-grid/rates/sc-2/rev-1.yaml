utility: national-grid
serviceClass: "2"
revision: 1
title: "National Grid SC 2, small general service without demand"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate.
citeSources: true
sources:
  leaf-370-rev-0: PSC 220, leaf 370, revision 0, effective 2009-04-27.
  leaf-370-rev-2: PSC 220, leaf 370, revision 2, effective 2010-01-01.
  leaf-370-rev-4: PSC 220, leaf 370, revision 4, effective 2011-01-01.
  leaf-370-rev-5: PSC 220, leaf 370, revision 5, effective 2011-02-01.
  leaf-370-rev-9: >-
    PSC 220, leaf 370, revision 9, effective 2012-01-01. It is taken to have run with no break, and revision 8 never to
    have taken effect.
  leaf-370-rev-11: PSC 220, leaf 370, revision 11, effective 2013-04-01.
  leaf-370-rev-12: PSC 220, leaf 370, revision 12, effective 2014-04-01.
  leaf-370-rev-13: PSC 220, leaf 370, revision 13, effective 2015-04-01.
  leaf-370-rev-15: PSC 220, leaf 370, revision 15, effective 2018-04-01.
  leaf-370-rev-16: PSC 220, leaf 370, revision 16, effective 2019-04-01.
  leaf-370-rev-18: PSC 220, leaf 370, revision 18, effective 2020-08-01.
  leaf-370-rev-20: PSC 220, leaf 370, revision 20, effective 2021-04-01.
  leaf-370-rev-21: PSC 220, leaf 370, revision 21, effective 2022-02-01.
  leaf-370-rev-22: PSC 220, leaf 370, revision 22, effective 2022-07-01.
  leaf-370-rev-23: PSC 220, leaf 370, revision 23, effective 2023-07-01.
  leaf-370-rev-25: PSC 220, leaf 370, revision 25, effective 2024-07-01.
  leaf-370-rev-26: PSC 220, leaf 370, revision 26, effective 2025-09-01.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, for: {supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, perBill: 21.02, source: leaf-370-rev-0}
    - {code: customer, for: {supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, perBill: 21.02, source: leaf-370-rev-2}
    - {code: customer, for: {supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, perBill: 21.02, source: leaf-370-rev-4}
    - {code: customer, for: {supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, perBill: 21.02, source: leaf-370-rev-5}
    - {code: customer, for: {supplyRate: standard}, from: 2012-01-01, to: 2013-04-01, perBill: 21.02, source: leaf-370-rev-9}
    - {code: customer, for: {supplyRate: standard}, from: 2013-04-01, to: 2014-04-01, perBill: 21.02, source: leaf-370-rev-11}
    - {code: customer, for: {supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, perBill: 21.02, source: leaf-370-rev-12}
    - {code: customer, for: {supplyRate: standard}, from: 2015-04-01, to: 2018-04-01, perBill: 21.02, source: leaf-370-rev-13}
    - {code: customer, for: {supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, perBill: 21.02, source: leaf-370-rev-15}
    - {code: customer, for: {supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, perBill: 21.02, source: leaf-370-rev-16}
    - {code: customer, for: {supplyRate: standard}, from: 2020-08-01, to: 2021-04-01, perBill: 21.02, source: leaf-370-rev-18}
    - {code: customer, for: {supplyRate: standard}, from: 2021-04-01, to: 2022-02-01, perBill: 21.02, source: leaf-370-rev-20}
    - {code: customer, for: {supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, perBill: 21.02, source: leaf-370-rev-21}
    - {code: customer, for: {supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, perBill: 21.02, source: leaf-370-rev-22}
    - {code: customer, for: {supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, perBill: 21.02, source: leaf-370-rev-23}
    - {code: customer, for: {supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, perBill: 21.02, source: leaf-370-rev-25}
    - {code: customer, for: {supplyRate: standard}, from: 2025-09-01, perBill: 25.00, source: leaf-370-rev-26}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2012-06-01, to: 2013-04-01, perBill: 24.38, source: leaf-370-rev-9}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2013-04-01, to: 2014-04-01, perBill: 24.38, source: leaf-370-rev-11}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2014-04-01, to: 2015-04-01, perBill: 24.38, source: leaf-370-rev-12}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2015-04-01, to: 2018-04-01, perBill: 24.38, source: leaf-370-rev-13}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2018-04-01, to: 2019-04-01, perBill: 24.38, source: leaf-370-rev-15}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2019-04-01, to: 2020-08-01, perBill: 24.38, source: leaf-370-rev-16}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2020-08-01, to: 2021-04-01, perBill: 24.38, source: leaf-370-rev-18}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2021-04-01, to: 2022-02-01, perBill: 24.38, source: leaf-370-rev-20}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2022-02-01, to: 2022-07-01, perBill: 24.13, source: leaf-370-rev-21}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2022-07-01, to: 2023-07-01, perBill: 24.13, source: leaf-370-rev-22}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2023-07-01, to: 2024-07-01, perBill: 24.13, source: leaf-370-rev-23}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2024-07-01, to: 2025-09-01, perBill: 24.13, source: leaf-370-rev-25}
    - {code: customer, for: {supplyRate: time-of-use}, from: 2025-09-01, perBill: 29.42, source: leaf-370-rev-26}
    - {code: energy, from: 2009-04-27, to: 2010-01-01, perKwh: 0.03768, source: leaf-370-rev-0}
    - {code: energy, from: 2010-01-01, to: 2011-01-01, perKwh: 0.03889, source: leaf-370-rev-2}
    - {code: energy, from: 2011-01-01, to: 2011-02-01, perKwh: 0.03947, source: leaf-370-rev-4}
    - {code: energy, from: 2011-02-01, to: 2012-01-01, perKwh: 0.04992, source: leaf-370-rev-5}
    - {code: energy, from: 2012-01-01, to: 2013-04-01, perKwh: 0.04962, source: leaf-370-rev-9}
    - {code: energy, from: 2013-04-01, to: 2014-04-01, perKwh: 0.05136, source: leaf-370-rev-11}
    - {code: energy, from: 2014-04-01, to: 2015-04-01, perKwh: 0.05496, source: leaf-370-rev-12}
    - {code: energy, from: 2015-04-01, to: 2018-04-01, perKwh: 0.05696, source: leaf-370-rev-13}
    - {code: energy, from: 2018-04-01, to: 2019-04-01, perKwh: 0.05567, source: leaf-370-rev-15}
    - {code: energy, from: 2019-04-01, to: 2020-08-01, perKwh: 0.06007, source: leaf-370-rev-16}
    - {code: energy, from: 2020-08-01, to: 2021-04-01, perKwh: 0.06911, source: leaf-370-rev-18}
    - {code: energy, from: 2021-04-01, to: 2022-02-01, perKwh: 0.06744, source: leaf-370-rev-20}
    - {code: energy, from: 2022-02-01, to: 2022-07-01, perKwh: 0.07187, source: leaf-370-rev-21}
    - {code: energy, from: 2022-07-01, to: 2023-07-01, perKwh: 0.07596, source: leaf-370-rev-22}
    - {code: energy, from: 2023-07-01, to: 2024-07-01, perKwh: 0.08035, source: leaf-370-rev-23}
    - {code: energy, from: 2024-07-01, to: 2025-09-01, perKwh: 0.08685, source: leaf-370-rev-25}
    - {code: energy, from: 2025-09-01, perKwh: 0.09902, source: leaf-370-rev-26}
    - {code: competitive-transition, from: 2009-04-27, to: 2010-01-01, perKwh: 0.02401, source: leaf-370-rev-0}
    - {code: competitive-transition, from: 2010-01-01, to: 2011-01-01, perKwh: 0.02726, source: leaf-370-rev-2}
    - {code: competitive-transition, from: 2011-01-01, to: 2011-02-01, perKwh: 0.02668, source: leaf-370-rev-4}
    - {code: competitive-transition, from: 2011-02-01, to: 2012-01-01, perKwh: 0.01456, abolished: true, source: leaf-370-rev-5}
    - {code: minimum, for: {supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, minimum: 21.02, source: leaf-370-rev-0}
    - {code: minimum, for: {supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, minimum: 21.02, source: leaf-370-rev-2}
    - {code: minimum, for: {supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, minimum: 21.02, source: leaf-370-rev-4}
    - {code: minimum, for: {supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, minimum: 21.02, source: leaf-370-rev-5}
    - {code: minimum, for: {supplyRate: standard}, from: 2012-01-01, to: 2013-04-01, minimum: 21.02, source: leaf-370-rev-9}
    - {code: minimum, for: {supplyRate: standard}, from: 2013-04-01, to: 2014-04-01, minimum: 21.02, source: leaf-370-rev-11}
    - {code: minimum, for: {supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, minimum: 21.02, source: leaf-370-rev-12}
    - {code: minimum, for: {supplyRate: standard}, from: 2015-04-01, to: 2018-04-01, minimum: 21.02, source: leaf-370-rev-13}
    - {code: minimum, for: {supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, minimum: 21.02, source: leaf-370-rev-15}
    - {code: minimum, for: {supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, minimum: 21.02, source: leaf-370-rev-16}
    - {code: minimum, for: {supplyRate: standard}, from: 2020-08-01, to: 2021-04-01, minimum: 21.02, source: leaf-370-rev-18}
    - {code: minimum, for: {supplyRate: standard}, from: 2021-04-01, to: 2022-02-01, minimum: 21.02, source: leaf-370-rev-20}
    - {code: minimum, for: {supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, minimum: 21.02, source: leaf-370-rev-21}
    - {code: minimum, for: {supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, minimum: 21.02, source: leaf-370-rev-22}
    - {code: minimum, for: {supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, minimum: 21.02, source: leaf-370-rev-23}
    - {code: minimum, for: {supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, minimum: 21.02, source: leaf-370-rev-25}
    - {code: minimum, for: {supplyRate: standard}, from: 2025-09-01, minimum: 25.00, source: leaf-370-rev-26}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2012-06-01, to: 2013-04-01, minimum: 24.38, source: leaf-370-rev-9}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2013-04-01, to: 2014-04-01, minimum: 24.38, source: leaf-370-rev-11}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2014-04-01, to: 2015-04-01, minimum: 24.38, source: leaf-370-rev-12}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2015-04-01, to: 2018-04-01, minimum: 24.38, source: leaf-370-rev-13}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2018-04-01, to: 2019-04-01, minimum: 24.38, source: leaf-370-rev-15}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2019-04-01, to: 2020-08-01, minimum: 24.38, source: leaf-370-rev-16}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2020-08-01, to: 2021-04-01, minimum: 24.38, source: leaf-370-rev-18}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2021-04-01, to: 2022-02-01, minimum: 24.38, source: leaf-370-rev-20}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2022-02-01, to: 2022-07-01, minimum: 24.13, source: leaf-370-rev-21}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2022-07-01, to: 2023-07-01, minimum: 24.13, source: leaf-370-rev-22}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2023-07-01, to: 2024-07-01, minimum: 24.13, source: leaf-370-rev-23}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2024-07-01, to: 2025-09-01, minimum: 24.13, source: leaf-370-rev-25}
    - {code: minimum, for: {supplyRate: time-of-use}, from: 2025-09-01, minimum: 29.42, source: leaf-370-rev-26}

utility: national-grid
serviceClass: "2-demand"
revision: 1
title: "National Grid SC 2, small general service with demand"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate.
citeSources: true
sources:
  leaf-371-rev-0: PSC 220, leaf 371, revision 0, effective 2009-04-27.
  leaf-371-rev-2: PSC 220, leaf 371, revision 2, effective 2010-01-01.
  leaf-371-rev-4: PSC 220, leaf 371, revision 4, effective 2011-01-01.
  leaf-371-rev-5: PSC 220, leaf 371, revision 5, effective 2011-02-01.
  leaf-371-rev-9: PSC 220, leaf 371, revision 9, effective 2012-01-01.
  leaf-371-rev-11: >-
    PSC 220, leaf 371, revision 11, effective 2012-07-16. It is taken to have run until 2013-04-01, as stamped.
  leaf-371-rev-12: >-
    PSC 220, leaf 371, revision 12, effective 2013-04-01. It has no stamps. The date is that of revision 11's
    cancellation.
  leaf-371-rev-13: >-
    PSC 220, leaf 371, revision 13, effective 2013-05-16. Its stamp of 2013-03-16, two months before it was received, is
    taken for a slip.
  leaf-371-rev-14: PSC 220, leaf 371, revision 14, effective 2014-04-01.
  leaf-371-rev-15: PSC 220, leaf 371, revision 15, effective 2015-04-01.
  leaf-371-rev-16: PSC 220, leaf 371, revision 16, effective 2015-07-01.
  leaf-371-rev-17: PSC 220, leaf 371, revision 17, effective 2016-01-01.
  leaf-371-rev-18: PSC 220, leaf 371, revision 18, effective 2016-04-25.
  leaf-371-rev-20: PSC 220, leaf 371, revision 20, effective 2018-01-16.
  leaf-371-rev-21: PSC 220, leaf 371, revision 21, effective 2018-04-01.
  leaf-371-rev-22: PSC 220, leaf 371, revision 22, effective 2019-04-01.
  leaf-371-rev-24: PSC 220, leaf 371, revision 24, effective 2020-08-01.
  leaf-371-rev-26: PSC 220, leaf 371, revision 26, effective 2021-01-01.
  leaf-371-rev-27: PSC 220, leaf 371, revision 27, effective 2021-04-01.
  leaf-371-rev-28: PSC 220, leaf 371, revision 28, effective 2021-09-17.
  leaf-371-rev-29: PSC 220, leaf 371, revision 29, effective 2022-02-01.
  leaf-371-rev-31: PSC 220, leaf 371, revision 31, effective 2022-07-01.
  leaf-371-rev-32: PSC 220, leaf 371, revision 32, effective 2023-07-01.
  leaf-371-rev-34: PSC 220, leaf 371, revision 34, effective 2024-07-01.
  leaf-371-rev-35: PSC 220, leaf 371, revision 35, effective 2025-09-01.
  leaf-371-rev-36: PSC 220, leaf 371, revision 36, effective 2025-10-01.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, for: {supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, perBill: 52.52, source: leaf-371-rev-0}
    - {code: customer, for: {supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, perBill: 52.52, source: leaf-371-rev-2}
    - {code: customer, for: {supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, perBill: 52.52, source: leaf-371-rev-4}
    - {code: customer, for: {supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, perBill: 52.52, source: leaf-371-rev-5}
    - {code: customer, for: {supplyRate: standard}, from: 2012-01-01, to: 2012-07-16, perBill: 52.52, source: leaf-371-rev-9}
    - {code: customer, for: {supplyRate: standard}, from: 2012-07-16, to: 2013-04-01, perBill: 52.52, source: leaf-371-rev-11}
    - {code: customer, for: {supplyRate: standard}, from: 2013-04-01, to: 2013-05-16, perBill: 52.52, source: leaf-371-rev-12}
    - {code: customer, for: {supplyRate: standard}, from: 2013-05-16, to: 2014-04-01, perBill: 52.52, source: leaf-371-rev-13}
    - {code: customer, for: {supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, perBill: 52.52, source: leaf-371-rev-14}
    - {code: customer, for: {supplyRate: standard}, from: 2015-04-01, to: 2015-07-01, perBill: 52.52, source: leaf-371-rev-15}
    - {code: customer, for: {supplyRate: standard}, from: 2015-07-01, to: 2016-01-01, perBill: 52.52, source: leaf-371-rev-16}
    - {code: customer, for: {supplyRate: standard}, from: 2016-01-01, to: 2016-04-25, perBill: 52.52, source: leaf-371-rev-17}
    - {code: customer, for: {supplyRate: standard}, from: 2016-04-25, to: 2018-01-16, perBill: 52.52, source: leaf-371-rev-18}
    - {code: customer, for: {supplyRate: standard}, from: 2018-01-16, to: 2018-04-01, perBill: 52.52, source: leaf-371-rev-20}
    - {code: customer, for: {supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, perBill: 52.52, source: leaf-371-rev-21}
    - {code: customer, for: {supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, perBill: 52.52, source: leaf-371-rev-22}
    - {code: customer, for: {supplyRate: standard}, from: 2020-08-01, to: 2021-01-01, perBill: 52.52, source: leaf-371-rev-24}
    - {code: customer, for: {supplyRate: standard}, from: 2021-01-01, to: 2021-04-01, perBill: 52.52, source: leaf-371-rev-26}
    - {code: customer, for: {supplyRate: standard}, from: 2021-04-01, to: 2021-09-17, perBill: 52.52, source: leaf-371-rev-27}
    - {code: customer, for: {supplyRate: standard}, from: 2021-09-17, to: 2022-02-01, perBill: 52.52, source: leaf-371-rev-28}
    - {code: customer, for: {supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, perBill: 53.57, source: leaf-371-rev-29}
    - {code: customer, for: {supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, perBill: 53.57, source: leaf-371-rev-31}
    - {code: customer, for: {supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, perBill: 53.57, source: leaf-371-rev-32}
    - {code: customer, for: {supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, perBill: 53.57, source: leaf-371-rev-34}
    - {code: customer, for: {supplyRate: standard}, from: 2025-09-01, to: 2025-10-01, perBill: 65.00, source: leaf-371-rev-35}
    - {code: customer, for: {supplyRate: standard}, from: 2025-10-01, perBill: 65.00, source: leaf-371-rev-36}
    - {code: customer, for: {supplyRate: hourly}, from: 2013-06-01, to: 2014-04-01, perBill: 95.98, source: leaf-371-rev-13}
    - {code: customer, for: {supplyRate: hourly}, from: 2014-04-01, to: 2015-04-01, perBill: 95.98, source: leaf-371-rev-14}
    - {code: customer, for: {supplyRate: hourly}, from: 2015-04-01, to: 2015-07-01, perBill: 95.98, source: leaf-371-rev-15}
    - {code: customer, for: {supplyRate: hourly}, from: 2015-07-01, to: 2016-01-01, perBill: 95.98, source: leaf-371-rev-16}
    - {code: customer, for: {supplyRate: hourly}, from: 2016-01-01, to: 2016-04-25, perBill: 95.98, source: leaf-371-rev-17}
    - {code: customer, for: {supplyRate: hourly}, from: 2016-04-25, to: 2018-01-16, perBill: 95.98, source: leaf-371-rev-18}
    - {code: customer, for: {supplyRate: hourly}, from: 2018-01-16, to: 2018-04-01, perBill: 95.98, source: leaf-371-rev-20}
    - {code: customer, for: {supplyRate: hourly}, from: 2018-04-01, to: 2019-04-01, perBill: 95.98, source: leaf-371-rev-21}
    - {code: customer, for: {supplyRate: hourly}, from: 2019-04-01, to: 2020-08-01, perBill: 95.98, source: leaf-371-rev-22}
    - {code: customer, for: {supplyRate: hourly}, from: 2020-08-01, to: 2021-01-01, perBill: 95.98, source: leaf-371-rev-24}
    - {code: customer, for: {supplyRate: hourly}, from: 2021-01-01, to: 2021-04-01, perBill: 95.98, source: leaf-371-rev-26}
    - {code: customer, for: {supplyRate: hourly}, from: 2021-04-01, to: 2021-09-17, perBill: 95.98, source: leaf-371-rev-27}
    - {code: customer, for: {supplyRate: hourly}, from: 2021-09-17, to: 2022-02-01, perBill: 95.98, source: leaf-371-rev-28}
    - {code: customer, for: {supplyRate: hourly}, from: 2022-02-01, to: 2022-07-01, perBill: 78.28, source: leaf-371-rev-29}
    - {code: customer, for: {supplyRate: hourly}, from: 2022-07-01, to: 2023-07-01, perBill: 78.28, source: leaf-371-rev-31}
    - {code: customer, for: {supplyRate: hourly}, from: 2023-07-01, to: 2024-07-01, perBill: 78.28, source: leaf-371-rev-32}
    - {code: customer, for: {supplyRate: hourly}, from: 2024-07-01, to: 2025-09-01, perBill: 78.28, source: leaf-371-rev-34}
    - {code: customer, for: {supplyRate: hourly}, from: 2025-09-01, to: 2025-10-01, perBill: 90.10, source: leaf-371-rev-35}
    - {code: customer, for: {supplyRate: hourly}, from: 2025-10-01, perBill: 90.10, source: leaf-371-rev-36}
    - {code: demand, from: 2009-04-27, to: 2010-01-01, perKw: 10.10, source: leaf-371-rev-0}
    - {code: demand, from: 2010-01-01, to: 2011-01-01, perKw: 10.10, source: leaf-371-rev-2}
    - {code: demand, from: 2011-01-01, to: 2011-02-01, perKw: 10.10, source: leaf-371-rev-4}
    - {code: demand, from: 2011-02-01, to: 2012-01-01, perKw: 9.28, source: leaf-371-rev-5}
    - {code: demand, from: 2012-01-01, to: 2012-07-16, perKw: 9.31, source: leaf-371-rev-9}
    - {code: demand, from: 2012-07-16, to: 2013-04-01, perKw: 9.31, source: leaf-371-rev-11}
    - {code: demand, from: 2013-04-01, to: 2013-05-16, perKw: 9.58, source: leaf-371-rev-12}
    - {code: demand, from: 2013-05-16, to: 2014-04-01, perKw: 9.58, source: leaf-371-rev-13}
    - {code: demand, from: 2014-04-01, to: 2015-04-01, perKw: 10.02, source: leaf-371-rev-14}
    - {code: demand, from: 2015-04-01, to: 2015-07-01, perKw: 10.27, source: leaf-371-rev-15}
    - {code: demand, from: 2015-07-01, to: 2016-01-01, perKw: 10.27, source: leaf-371-rev-16}
    - {code: demand, from: 2016-01-01, to: 2016-04-25, perKw: 10.27, source: leaf-371-rev-17}
    - {code: demand, from: 2016-04-25, to: 2018-01-16, perKw: 10.27, source: leaf-371-rev-18}
    - {code: demand, from: 2018-01-16, to: 2018-04-01, perKw: 10.27, source: leaf-371-rev-20}
    - {code: demand, from: 2018-04-01, to: 2019-04-01, perKw: 10.61, source: leaf-371-rev-21}
    - {code: demand, from: 2019-04-01, to: 2020-08-01, perKw: 11.46, source: leaf-371-rev-22}
    - {code: demand, from: 2020-08-01, to: 2021-01-01, perKw: 12.80, source: leaf-371-rev-24}
    - {code: demand, from: 2021-01-01, to: 2021-04-01, perKw: 12.80, source: leaf-371-rev-26}
    - {code: demand, from: 2021-04-01, to: 2021-09-17, perKw: 12.44, source: leaf-371-rev-27}
    - {code: demand, from: 2021-09-17, to: 2022-02-01, perKw: 12.44, source: leaf-371-rev-28}
    - {code: demand, from: 2022-02-01, to: 2022-07-01, perKw: 12.93, source: leaf-371-rev-29}
    - {code: demand, from: 2022-07-01, to: 2023-07-01, perKw: 13.46, source: leaf-371-rev-31}
    - {code: demand, from: 2023-07-01, to: 2024-07-01, perKw: 14.01, source: leaf-371-rev-32}
    - {code: demand, from: 2024-07-01, to: 2025-09-01, perKw: 14.85, source: leaf-371-rev-34}
    - {code: demand, from: 2025-09-01, to: 2025-10-01, perKw: 16.99, source: leaf-371-rev-35}
    - {code: demand, from: 2025-10-01, perKw: 16.99, source: leaf-371-rev-36}
    - {code: energy, from: 2009-04-27, to: 2010-01-01, perKwh: 0.00118, source: leaf-371-rev-0}
    - {code: energy, from: 2010-01-01, to: 2011-01-01, perKwh: 0.00147, source: leaf-371-rev-2}
    - {code: energy, from: 2011-01-01, to: 2011-02-01, perKwh: 0.00183, source: leaf-371-rev-4}
    - {code: energy, from: 2011-02-01, to: 2012-01-01, perKwh: 0.00000, abolished: true, source: leaf-371-rev-5}
    - {code: competitive-transition, from: 2009-04-27, to: 2010-01-01, perKwh: 0.01630, source: leaf-371-rev-0}
    - {code: competitive-transition, from: 2010-01-01, to: 2011-01-01, perKwh: 0.02023, source: leaf-371-rev-2}
    - {code: competitive-transition, from: 2011-01-01, to: 2011-02-01, perKwh: 0.01988, source: leaf-371-rev-4}
    - {code: competitive-transition, from: 2011-02-01, to: 2012-01-01, perKwh: 0.02415, abolished: true, source: leaf-371-rev-5}
    - {code: minimum, for: {supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, minimum: 62.62, source: leaf-371-rev-0}
    - {code: minimum, for: {supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, minimum: 62.62, source: leaf-371-rev-2}
    - {code: minimum, for: {supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, minimum: 62.62, source: leaf-371-rev-4}
    - {code: minimum, for: {supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, minimum: 61.80, source: leaf-371-rev-5}
    - {code: minimum, for: {supplyRate: standard}, from: 2012-01-01, to: 2012-07-16, minimum: 61.83, source: leaf-371-rev-9}
    - {code: minimum, for: {supplyRate: standard}, from: 2012-07-16, to: 2013-04-01, minimum: 61.83, source: leaf-371-rev-11}
    - {code: minimum, for: {supplyRate: standard}, from: 2013-04-01, to: 2013-05-16, minimum: 62.10, source: leaf-371-rev-12}
    - {code: minimum, for: {supplyRate: standard}, from: 2013-05-16, to: 2014-04-01, minimum: 62.10, source: leaf-371-rev-13}
    - {code: minimum, for: {supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, minimum: 62.54, source: leaf-371-rev-14}
    - {code: minimum, for: {supplyRate: standard}, from: 2015-04-01, to: 2015-07-01, minimum: 62.79, source: leaf-371-rev-15}
    - {code: minimum, for: {supplyRate: standard}, from: 2015-07-01, to: 2016-01-01, minimum: 62.79, source: leaf-371-rev-16}
    - {code: minimum, for: {supplyRate: standard}, from: 2016-01-01, to: 2016-04-25, minimum: 62.79, source: leaf-371-rev-17}
    - {code: minimum, for: {supplyRate: standard}, from: 2016-04-25, to: 2018-01-16, minimum: 62.79, source: leaf-371-rev-18}
    - {code: minimum, for: {supplyRate: standard}, from: 2018-01-16, to: 2018-04-01, minimum: 62.79, source: leaf-371-rev-20}
    - {code: minimum, for: {supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, minimum: 63.13, source: leaf-371-rev-21}
    - {code: minimum, for: {supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, minimum: 63.98, source: leaf-371-rev-22}
    - {code: minimum, for: {supplyRate: standard}, from: 2020-08-01, to: 2021-01-01, minimum: 65.32, source: leaf-371-rev-24}
    - {code: minimum, for: {supplyRate: standard}, from: 2021-01-01, to: 2021-04-01, minimum: 65.32, source: leaf-371-rev-26}
    - {code: minimum, for: {supplyRate: standard}, from: 2021-04-01, to: 2021-09-17, minimum: 64.96, source: leaf-371-rev-27}
    - {code: minimum, for: {supplyRate: standard}, from: 2021-09-17, to: 2022-02-01, minimum: 64.96, source: leaf-371-rev-28}
    - {code: minimum, for: {supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, minimum: 66.50, source: leaf-371-rev-29}
    - {code: minimum, for: {supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, minimum: 67.03, source: leaf-371-rev-31}
    - {code: minimum, for: {supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, minimum: 67.58, source: leaf-371-rev-32}
    - {code: minimum, for: {supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, minimum: 68.42, source: leaf-371-rev-34}
    - {code: minimum, for: {supplyRate: standard}, from: 2025-09-01, to: 2025-10-01, minimum: 81.99, source: leaf-371-rev-35}
    - {code: minimum, for: {supplyRate: standard}, from: 2025-10-01, minimum: 81.99, source: leaf-371-rev-36}
    - {code: minimum, for: {supplyRate: hourly}, from: 2013-06-01, to: 2014-04-01, minimum: 105.56, source: leaf-371-rev-13}
    - {code: minimum, for: {supplyRate: hourly}, from: 2014-04-01, to: 2015-04-01, minimum: 106.00, source: leaf-371-rev-14}
    - {code: minimum, for: {supplyRate: hourly}, from: 2015-04-01, to: 2015-07-01, minimum: 106.25, source: leaf-371-rev-15}
    - {code: minimum, for: {supplyRate: hourly}, from: 2015-07-01, to: 2016-01-01, minimum: 106.25, source: leaf-371-rev-16}
    - {code: minimum, for: {supplyRate: hourly}, from: 2016-01-01, to: 2016-04-25, minimum: 106.25, source: leaf-371-rev-17}
    - {code: minimum, for: {supplyRate: hourly}, from: 2016-04-25, to: 2018-01-16, minimum: 106.25, source: leaf-371-rev-18}
    - {code: minimum, for: {supplyRate: hourly}, from: 2018-01-16, to: 2018-04-01, minimum: 106.25, source: leaf-371-rev-20}
    - {code: minimum, for: {supplyRate: hourly}, from: 2018-04-01, to: 2019-04-01, minimum: 106.59, source: leaf-371-rev-21}
    - {code: minimum, for: {supplyRate: hourly}, from: 2019-04-01, to: 2020-08-01, minimum: 107.44, source: leaf-371-rev-22}
    - {code: minimum, for: {supplyRate: hourly}, from: 2020-08-01, to: 2021-01-01, minimum: 108.78, source: leaf-371-rev-24}
    - {code: minimum, for: {supplyRate: hourly}, from: 2021-01-01, to: 2021-04-01, minimum: 108.78, source: leaf-371-rev-26}
    - {code: minimum, for: {supplyRate: hourly}, from: 2021-04-01, to: 2021-09-17, minimum: 108.42, source: leaf-371-rev-27}
    - {code: minimum, for: {supplyRate: hourly}, from: 2021-09-17, to: 2022-02-01, minimum: 108.42, source: leaf-371-rev-28}
    - {code: minimum, for: {supplyRate: hourly}, from: 2022-02-01, to: 2022-07-01, minimum: 91.21, source: leaf-371-rev-29}
    - {code: minimum, for: {supplyRate: hourly}, from: 2022-07-01, to: 2023-07-01, minimum: 91.74, source: leaf-371-rev-31}
    - {code: minimum, for: {supplyRate: hourly}, from: 2023-07-01, to: 2024-07-01, minimum: 92.29, source: leaf-371-rev-32}
    - {code: minimum, for: {supplyRate: hourly}, from: 2024-07-01, to: 2025-09-01, minimum: 93.13, source: leaf-371-rev-34}
    - {code: minimum, for: {supplyRate: hourly}, from: 2025-09-01, to: 2025-10-01, minimum: 107.09, source: leaf-371-rev-35}
    - {code: minimum, for: {supplyRate: hourly}, from: 2025-10-01, minimum: 107.09, source: leaf-371-rev-36}

utility: national-grid
serviceClass: "1"
revision: 1
title: "National Grid SC 1, residential and farm service"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate. The income-eligible credits filed
  until 2018 are left out too.
citeSources: true
sources:
  leaf-349-rev-0: PSC 220, leaf 349, revision 0, effective 2009-04-27.
  leaf-349-rev-2: PSC 220, leaf 349, revision 2, effective 2010-01-01.
  leaf-349-rev-4: PSC 220, leaf 349, revision 4, effective 2011-01-01.
  leaf-349-rev-5: PSC 220, leaf 349, revision 5, effective 2011-02-01.
  leaf-349-rev-8: PSC 220, leaf 349, revision 8, effective 2012-01-01.
  leaf-349-rev-10: PSC 220, leaf 349, revision 10, effective 2013-04-01.
  leaf-349-rev-11: PSC 220, leaf 349, revision 11, effective 2014-04-01.
  leaf-349-rev-12: PSC 220, leaf 349, revision 12, effective 2015-04-01.
  leaf-349-rev-14: PSC 220, leaf 349, revision 14, effective 2018-01-01.
  leaf-349-rev-15: PSC 220, leaf 349, revision 15, effective 2018-04-01.
  leaf-349-rev-16: PSC 220, leaf 349, revision 16, effective 2019-04-01.
  leaf-349-rev-18: PSC 220, leaf 349, revision 18, effective 2020-08-01.
  leaf-349-rev-20: PSC 220, leaf 349, revision 20, effective 2021-04-01.
  leaf-349-rev-21: PSC 220, leaf 349, revision 21, effective 2022-02-01.
  leaf-349-rev-22: PSC 220, leaf 349, revision 22, effective 2022-07-01.
  leaf-349-rev-23: PSC 220, leaf 349, revision 23, effective 2023-07-01.
  leaf-349-rev-25: PSC 220, leaf 349, revision 25, effective 2024-07-01.
  leaf-349-rev-26: PSC 220, leaf 349, revision 26, effective 2025-09-01.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, from: 2009-04-27, to: 2010-01-01, perBill: 16.21, source: leaf-349-rev-0}
    - {code: customer, from: 2010-01-01, to: 2011-01-01, perBill: 16.21, source: leaf-349-rev-2}
    - {code: customer, from: 2011-01-01, to: 2011-02-01, perBill: 16.21, source: leaf-349-rev-4}
    - {code: customer, from: 2011-02-01, to: 2012-01-01, perBill: 16.21, source: leaf-349-rev-5}
    - {code: customer, from: 2012-01-01, to: 2013-04-01, perBill: 16.21, source: leaf-349-rev-8}
    - {code: customer, from: 2013-04-01, to: 2014-04-01, perBill: 17.00, source: leaf-349-rev-10}
    - {code: customer, from: 2014-04-01, to: 2015-04-01, perBill: 17.00, source: leaf-349-rev-11}
    - {code: customer, from: 2015-04-01, to: 2018-01-01, perBill: 17.00, source: leaf-349-rev-12}
    - {code: customer, from: 2018-01-01, to: 2018-04-01, perBill: 17.00, source: leaf-349-rev-14}
    - {code: customer, from: 2018-04-01, to: 2019-04-01, perBill: 17.00, source: leaf-349-rev-15}
    - {code: customer, from: 2019-04-01, to: 2020-08-01, perBill: 17.00, source: leaf-349-rev-16}
    - {code: customer, from: 2020-08-01, to: 2021-04-01, perBill: 17.00, source: leaf-349-rev-18}
    - {code: customer, from: 2021-04-01, to: 2022-02-01, perBill: 17.00, source: leaf-349-rev-20}
    - {code: customer, from: 2022-02-01, to: 2022-07-01, perBill: 17.33, source: leaf-349-rev-21}
    - {code: customer, from: 2022-07-01, to: 2023-07-01, perBill: 17.33, source: leaf-349-rev-22}
    - {code: customer, from: 2023-07-01, to: 2024-07-01, perBill: 17.33, source: leaf-349-rev-23}
    - {code: customer, from: 2024-07-01, to: 2025-09-01, perBill: 17.33, source: leaf-349-rev-25}
    - {code: customer, from: 2025-09-01, perBill: 19.00, source: leaf-349-rev-26}
    - {code: energy, from: 2009-04-27, to: 2010-01-01, perKwh: 0.04149, source: leaf-349-rev-0}
    - {code: energy, from: 2010-01-01, to: 2011-01-01, perKwh: 0.04434, source: leaf-349-rev-2}
    - {code: energy, from: 2011-01-01, to: 2011-02-01, perKwh: 0.04487, source: leaf-349-rev-4}
    - {code: energy, from: 2011-02-01, to: 2012-01-01, perKwh: 0.04249, source: leaf-349-rev-5}
    - {code: energy, from: 2012-01-01, to: 2013-04-01, perKwh: 0.04206, source: leaf-349-rev-8}
    - {code: energy, from: 2013-04-01, to: 2014-04-01, perKwh: 0.04344, source: leaf-349-rev-10}
    - {code: energy, from: 2014-04-01, to: 2015-04-01, perKwh: 0.04611, source: leaf-349-rev-11}
    - {code: energy, from: 2015-04-01, to: 2018-01-01, perKwh: 0.04758, source: leaf-349-rev-12}
    - {code: energy, from: 2018-01-01, to: 2018-04-01, perKwh: 0.04758, source: leaf-349-rev-14}
    - {code: energy, from: 2018-04-01, to: 2019-04-01, perKwh: 0.05044, source: leaf-349-rev-15}
    - {code: energy, from: 2019-04-01, to: 2020-08-01, perKwh: 0.05533, source: leaf-349-rev-16}
    - {code: energy, from: 2020-08-01, to: 2021-04-01, perKwh: 0.06287, source: leaf-349-rev-18}
    - {code: energy, from: 2021-04-01, to: 2022-02-01, perKwh: 0.06143, source: leaf-349-rev-20}
    - {code: energy, from: 2022-02-01, to: 2022-07-01, perKwh: 0.06440, source: leaf-349-rev-21}
    - {code: energy, from: 2022-07-01, to: 2023-07-01, perKwh: 0.06744, source: leaf-349-rev-22}
    - {code: energy, from: 2023-07-01, to: 2024-07-01, perKwh: 0.07104, source: leaf-349-rev-23}
    - {code: energy, from: 2024-07-01, to: 2025-09-01, perKwh: 0.07576, source: leaf-349-rev-25}
    - {code: energy, from: 2025-09-01, perKwh: 0.08889, source: leaf-349-rev-26}
    - {code: competitive-transition, from: 2009-04-27, to: 2010-01-01, perKwh: 0.00697, source: leaf-349-rev-0}
    - {code: competitive-transition, from: 2010-01-01, to: 2011-01-01, perKwh: 0.01141, source: leaf-349-rev-2}
    - {code: competitive-transition, from: 2011-01-01, to: 2011-02-01, perKwh: 0.01085, source: leaf-349-rev-4}
    - {code: competitive-transition, from: 2011-02-01, to: 2012-01-01, perKwh: 0.01154, abolished: true, source: leaf-349-rev-5}
    - {code: minimum, from: 2009-04-27, to: 2010-01-01, minimum: 16.21, source: leaf-349-rev-0}
    - {code: minimum, from: 2010-01-01, to: 2011-01-01, minimum: 16.21, source: leaf-349-rev-2}
    - {code: minimum, from: 2011-01-01, to: 2011-02-01, minimum: 16.21, source: leaf-349-rev-4}
    - {code: minimum, from: 2011-02-01, to: 2012-01-01, minimum: 16.21, source: leaf-349-rev-5}
    - {code: minimum, from: 2012-01-01, to: 2013-04-01, minimum: 16.21, source: leaf-349-rev-8}
    - {code: minimum, from: 2013-04-01, to: 2014-04-01, minimum: 17.00, source: leaf-349-rev-10}
    - {code: minimum, from: 2014-04-01, to: 2015-04-01, minimum: 17.00, source: leaf-349-rev-11}
    - {code: minimum, from: 2015-04-01, to: 2018-01-01, minimum: 17.00, source: leaf-349-rev-12}
    - {code: minimum, from: 2018-01-01, to: 2018-04-01, minimum: 17.00, source: leaf-349-rev-14}
    - {code: minimum, from: 2018-04-01, to: 2019-04-01, minimum: 17.00, source: leaf-349-rev-15}
    - {code: minimum, from: 2019-04-01, to: 2020-08-01, minimum: 17.00, source: leaf-349-rev-16}
    - {code: minimum, from: 2020-08-01, to: 2021-04-01, minimum: 17.00, source: leaf-349-rev-18}
    - {code: minimum, from: 2021-04-01, to: 2022-02-01, minimum: 17.00, source: leaf-349-rev-20}
    - {code: minimum, from: 2022-02-01, to: 2022-07-01, minimum: 17.33, source: leaf-349-rev-21}
    - {code: minimum, from: 2022-07-01, to: 2023-07-01, minimum: 17.33, source: leaf-349-rev-22}
    - {code: minimum, from: 2023-07-01, to: 2024-07-01, minimum: 17.33, source: leaf-349-rev-23}
    - {code: minimum, from: 2024-07-01, to: 2025-09-01, minimum: 17.33, source: leaf-349-rev-25}
    - {code: minimum, from: 2025-09-01, minimum: 19.00, source: leaf-349-rev-26}

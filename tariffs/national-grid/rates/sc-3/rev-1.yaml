utility: national-grid
serviceClass: "3"
revision: 1
title: "National Grid SC 3, large general service"
notice: >-
  These are the filed delivery rates only, and no filing after 2025 is held. Left out are supply, with its merchant
  function charge; the system benefits charge; the transmission revenue, revenue decoupling, earnings and rate
  adjustments; the surcharges for Value Stack costs, non-wires alternatives, reliability support, electric vehicles,
  storage, arrears, load management, energy efficiency, planning, undergrounding and other delivery costs; and sales
  tax. Rule 32's revenue tax is left out unless the request gives revenueTaxRate. Before 2012, the competitive
  transition charge per kWh is left out too.
citeSources: true
sources:
  leaf-379-rev-0: PSC 220, leaf 379, revision 0, effective 2009-04-27.
  leaf-379-rev-2: PSC 220, leaf 379, revision 2, effective 2010-01-01.
  leaf-379-rev-4: PSC 220, leaf 379, revision 4, effective 2011-01-01.
  leaf-379-rev-5: PSC 220, leaf 379, revision 5, effective 2011-02-01.
  leaf-379-rev-10: PSC 220, leaf 379, revision 10, effective 2012-01-01.
  leaf-379-rev-12: PSC 220, leaf 379, revision 12, effective 2012-06-01.
  leaf-379-rev-13: PSC 220, leaf 379, revision 13, effective 2013-04-01.
  leaf-379-rev-14: PSC 220, leaf 379, revision 14, effective 2014-04-01.
  leaf-379-rev-15: PSC 220, leaf 379, revision 15, effective 2015-04-01.
  leaf-379-rev-17: PSC 220, leaf 379, revision 17, effective 2018-04-01.
  leaf-379-rev-18: PSC 220, leaf 379, revision 18, effective 2019-04-01.
  leaf-379-rev-21: PSC 220, leaf 379, revision 21, effective 2020-08-01.
  leaf-379-rev-23: PSC 220, leaf 379, revision 23, effective 2021-04-01.
  leaf-379-rev-24: PSC 220, leaf 379, revision 24, effective 2022-02-01.
  leaf-379-rev-25: PSC 220, leaf 379, revision 25, effective 2022-07-01.
  leaf-379-rev-26: PSC 220, leaf 379, revision 26, effective 2023-07-01.
  leaf-379-rev-28: PSC 220, leaf 379, revision 28, effective 2024-07-01.
  leaf-379-rev-29: >-
    PSC 220, leaf 379, revision 29, effective 2025-09-01. It misprints the customer charge over 60 kV under Special
    Provision L as $1,1455.10. Special Provision N's row and leaf 389 both make it $1,455.10.
rates:
  pricing: non-hourly
  charges:
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, perBill: 260.15, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, perBill: 260.15, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, perBill: 260.15, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, perBill: 260.15, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2012-01-01, to: 2012-06-01, perBill: 260.15, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2012-06-01, to: 2013-04-01, perBill: 260.15, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2013-04-01, to: 2014-04-01, perBill: 260.15, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, perBill: 260.15, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2015-04-01, to: 2018-04-01, perBill: 260.15, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, perBill: 325.00, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, perBill: 390.00, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2020-08-01, to: 2021-04-01, perBill: 487.50, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2021-04-01, to: 2022-02-01, perBill: 455.00, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, perBill: 575.00, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, perBill: 625.00, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, perBill: 675.00, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, perBill: 675.00, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: secondary, supplyRate: standard}, from: 2025-09-01, perBill: 775.00, source: leaf-379-rev-29}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, perBill: 436.70, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, perBill: 436.70, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, perBill: 436.70, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, perBill: 436.70, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2012-01-01, to: 2012-06-01, perBill: 436.70, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2012-06-01, to: 2013-04-01, perBill: 436.70, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2013-04-01, to: 2014-04-01, perBill: 436.70, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, perBill: 436.70, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2015-04-01, to: 2018-04-01, perBill: 436.70, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, perBill: 436.70, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, perBill: 436.70, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2020-08-01, to: 2021-04-01, perBill: 436.70, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2021-04-01, to: 2022-02-01, perBill: 436.70, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, perBill: 600.00, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, perBill: 650.00, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, perBill: 700.00, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, perBill: 700.00, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: primary, supplyRate: standard}, from: 2025-09-01, perBill: 850.00, source: leaf-379-rev-29}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, perBill: 554.83, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, perBill: 554.83, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, perBill: 554.83, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, perBill: 565.23, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2012-01-01, to: 2012-06-01, perBill: 565.23, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2012-06-01, to: 2013-04-01, perBill: 565.23, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2013-04-01, to: 2014-04-01, perBill: 565.23, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, perBill: 565.23, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2015-04-01, to: 2018-04-01, perBill: 565.23, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, perBill: 639.00, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, perBill: 712.00, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2020-08-01, to: 2021-04-01, perBill: 823.00, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2021-04-01, to: 2022-02-01, perBill: 786.00, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, perBill: 950.00, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, perBill: 1050.00, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, perBill: 1150.00, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, perBill: 1150.00, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: subtransmission, supplyRate: standard}, from: 2025-09-01, perBill: 1430.00, source: leaf-379-rev-29}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2009-04-27, to: 2010-01-01, perBill: 599.15, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2010-01-01, to: 2011-01-01, perBill: 599.15, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2011-01-01, to: 2011-02-01, perBill: 599.15, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2011-02-01, to: 2012-01-01, perBill: 565.23, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2012-01-01, to: 2012-06-01, perBill: 565.23, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2012-06-01, to: 2013-04-01, perBill: 565.23, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2013-04-01, to: 2014-04-01, perBill: 565.23, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2014-04-01, to: 2015-04-01, perBill: 565.23, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2015-04-01, to: 2018-04-01, perBill: 565.23, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2018-04-01, to: 2019-04-01, perBill: 639.00, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2019-04-01, to: 2020-08-01, perBill: 712.00, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2020-08-01, to: 2021-04-01, perBill: 823.00, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2021-04-01, to: 2022-02-01, perBill: 786.00, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2022-02-01, to: 2022-07-01, perBill: 950.00, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2022-07-01, to: 2023-07-01, perBill: 1050.00, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2023-07-01, to: 2024-07-01, perBill: 1150.00, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2024-07-01, to: 2025-09-01, perBill: 1150.00, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: transmission, supplyRate: standard}, from: 2025-09-01, perBill: 1430.00, source: leaf-379-rev-29}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2009-04-27, to: 2010-01-01, perBill: 303.92, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2010-01-01, to: 2011-01-01, perBill: 303.92, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2011-01-01, to: 2011-02-01, perBill: 303.92, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2011-02-01, to: 2012-01-01, perBill: 303.92, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2012-01-01, to: 2012-06-01, perBill: 303.92, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2012-06-01, to: 2013-04-01, perBill: 303.61, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2013-04-01, to: 2014-04-01, perBill: 303.61, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2014-04-01, to: 2015-04-01, perBill: 303.61, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2015-04-01, to: 2018-04-01, perBill: 303.61, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2018-04-01, to: 2019-04-01, perBill: 368.46, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2019-04-01, to: 2020-08-01, perBill: 433.46, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2020-08-01, to: 2021-04-01, perBill: 530.96, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2021-04-01, to: 2022-02-01, perBill: 498.46, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2022-02-01, to: 2022-07-01, perBill: 599.71, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2022-07-01, to: 2023-07-01, perBill: 649.71, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2023-07-01, to: 2024-07-01, perBill: 699.71, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2024-07-01, to: 2025-09-01, perBill: 699.71, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: secondary, supplyRate: hourly}, from: 2025-09-01, perBill: 800.10, source: leaf-379-rev-29}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2009-04-27, to: 2010-01-01, perBill: 480.47, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2010-01-01, to: 2011-01-01, perBill: 480.47, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2011-01-01, to: 2011-02-01, perBill: 480.47, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2011-02-01, to: 2012-01-01, perBill: 480.47, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2012-01-01, to: 2012-06-01, perBill: 480.47, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2012-06-01, to: 2013-04-01, perBill: 480.16, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2013-04-01, to: 2014-04-01, perBill: 480.16, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2014-04-01, to: 2015-04-01, perBill: 480.16, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2015-04-01, to: 2018-04-01, perBill: 480.16, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2018-04-01, to: 2019-04-01, perBill: 480.16, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2019-04-01, to: 2020-08-01, perBill: 480.16, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2020-08-01, to: 2021-04-01, perBill: 480.16, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2021-04-01, to: 2022-02-01, perBill: 480.16, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2022-02-01, to: 2022-07-01, perBill: 624.71, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2022-07-01, to: 2023-07-01, perBill: 674.71, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2023-07-01, to: 2024-07-01, perBill: 724.71, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2024-07-01, to: 2025-09-01, perBill: 724.71, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: primary, supplyRate: hourly}, from: 2025-09-01, perBill: 875.10, source: leaf-379-rev-29}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2009-04-27, to: 2010-01-01, perBill: 598.60, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2010-01-01, to: 2011-01-01, perBill: 598.60, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2011-01-01, to: 2011-02-01, perBill: 598.60, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2011-02-01, to: 2012-01-01, perBill: 609.00, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2012-01-01, to: 2012-06-01, perBill: 609.00, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2012-06-01, to: 2013-04-01, perBill: 608.69, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2013-04-01, to: 2014-04-01, perBill: 608.69, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2014-04-01, to: 2015-04-01, perBill: 608.69, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2015-04-01, to: 2018-04-01, perBill: 608.69, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2018-04-01, to: 2019-04-01, perBill: 682.46, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2019-04-01, to: 2020-08-01, perBill: 755.46, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2020-08-01, to: 2021-04-01, perBill: 866.46, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2021-04-01, to: 2022-02-01, perBill: 829.46, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2022-02-01, to: 2022-07-01, perBill: 974.71, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2022-07-01, to: 2023-07-01, perBill: 1074.71, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2023-07-01, to: 2024-07-01, perBill: 1174.71, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2024-07-01, to: 2025-09-01, perBill: 1174.71, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: subtransmission, supplyRate: hourly}, from: 2025-09-01, perBill: 1455.10, source: leaf-379-rev-29}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2009-04-27, to: 2010-01-01, perBill: 642.92, source: leaf-379-rev-0}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2010-01-01, to: 2011-01-01, perBill: 642.92, source: leaf-379-rev-2}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2011-01-01, to: 2011-02-01, perBill: 642.92, source: leaf-379-rev-4}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2011-02-01, to: 2012-01-01, perBill: 609.00, source: leaf-379-rev-5}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2012-01-01, to: 2012-06-01, perBill: 609.00, source: leaf-379-rev-10}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2012-06-01, to: 2013-04-01, perBill: 608.69, source: leaf-379-rev-12}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2013-04-01, to: 2014-04-01, perBill: 608.69, source: leaf-379-rev-13}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2014-04-01, to: 2015-04-01, perBill: 608.69, source: leaf-379-rev-14}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2015-04-01, to: 2018-04-01, perBill: 608.69, source: leaf-379-rev-15}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2018-04-01, to: 2019-04-01, perBill: 682.46, source: leaf-379-rev-17}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2019-04-01, to: 2020-08-01, perBill: 755.46, source: leaf-379-rev-18}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2020-08-01, to: 2021-04-01, perBill: 866.46, source: leaf-379-rev-21}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2021-04-01, to: 2022-02-01, perBill: 829.46, source: leaf-379-rev-23}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2022-02-01, to: 2022-07-01, perBill: 974.71, source: leaf-379-rev-24}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2022-07-01, to: 2023-07-01, perBill: 1074.71, source: leaf-379-rev-25}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2023-07-01, to: 2024-07-01, perBill: 1174.71, source: leaf-379-rev-26}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2024-07-01, to: 2025-09-01, perBill: 1174.71, source: leaf-379-rev-28}
    - {code: customer, for: {voltage: transmission, supplyRate: hourly}, from: 2025-09-01, perBill: 1455.10, source: leaf-379-rev-29}
    - {code: demand, for: {voltage: secondary}, from: 2009-04-27, to: 2010-01-01, perKw: 10.16, source: leaf-379-rev-0}
    - {code: demand, for: {voltage: secondary}, from: 2010-01-01, to: 2011-01-01, perKw: 9.60, source: leaf-379-rev-2}
    - {code: demand, for: {voltage: secondary}, from: 2011-01-01, to: 2011-02-01, perKw: 9.68, source: leaf-379-rev-4}
    - {code: demand, for: {voltage: secondary}, from: 2011-02-01, to: 2012-01-01, perKw: 9.08, source: leaf-379-rev-5}
    - {code: demand, for: {voltage: secondary}, from: 2012-01-01, to: 2012-06-01, perKw: 9.16, source: leaf-379-rev-10}
    - {code: demand, for: {voltage: secondary}, from: 2012-06-01, to: 2013-04-01, perKw: 9.16, source: leaf-379-rev-12}
    - {code: demand, for: {voltage: secondary}, from: 2013-04-01, to: 2014-04-01, perKw: 9.40, source: leaf-379-rev-13}
    - {code: demand, for: {voltage: secondary}, from: 2014-04-01, to: 2015-04-01, perKw: 9.80, source: leaf-379-rev-14}
    - {code: demand, for: {voltage: secondary}, from: 2015-04-01, to: 2018-04-01, perKw: 10.03, source: leaf-379-rev-15}
    - {code: demand, for: {voltage: secondary}, from: 2018-04-01, to: 2019-04-01, perKw: 10.21, source: leaf-379-rev-17}
    - {code: demand, for: {voltage: secondary}, from: 2019-04-01, to: 2020-08-01, perKw: 10.62, source: leaf-379-rev-18}
    - {code: demand, for: {voltage: secondary}, from: 2020-08-01, to: 2021-04-01, perKw: 11.32, source: leaf-379-rev-21}
    - {code: demand, for: {voltage: secondary}, from: 2021-04-01, to: 2022-02-01, perKw: 11.21, source: leaf-379-rev-23}
    - {code: demand, for: {voltage: secondary}, from: 2022-02-01, to: 2022-07-01, perKw: 11.13, source: leaf-379-rev-24}
    - {code: demand, for: {voltage: secondary}, from: 2022-07-01, to: 2023-07-01, perKw: 11.38, source: leaf-379-rev-25}
    - {code: demand, for: {voltage: secondary}, from: 2023-07-01, to: 2024-07-01, perKw: 11.66, source: leaf-379-rev-26}
    - {code: demand, for: {voltage: secondary}, from: 2024-07-01, to: 2025-09-01, perKw: 12.35, source: leaf-379-rev-28}
    - {code: demand, for: {voltage: secondary}, from: 2025-09-01, perKw: 14.28, source: leaf-379-rev-29}
    - {code: demand, for: {voltage: primary}, from: 2009-04-27, to: 2010-01-01, perKw: 8.64, source: leaf-379-rev-0}
    - {code: demand, for: {voltage: primary}, from: 2010-01-01, to: 2011-01-01, perKw: 8.06, source: leaf-379-rev-2}
    - {code: demand, for: {voltage: primary}, from: 2011-01-01, to: 2011-02-01, perKw: 8.13, source: leaf-379-rev-4}
    - {code: demand, for: {voltage: primary}, from: 2011-02-01, to: 2012-01-01, perKw: 7.33, source: leaf-379-rev-5}
    - {code: demand, for: {voltage: primary}, from: 2012-01-01, to: 2012-06-01, perKw: 7.44, source: leaf-379-rev-10}
    - {code: demand, for: {voltage: primary}, from: 2012-06-01, to: 2013-04-01, perKw: 7.44, source: leaf-379-rev-12}
    - {code: demand, for: {voltage: primary}, from: 2013-04-01, to: 2014-04-01, perKw: 7.64, source: leaf-379-rev-13}
    - {code: demand, for: {voltage: primary}, from: 2014-04-01, to: 2015-04-01, perKw: 7.97, source: leaf-379-rev-14}
    - {code: demand, for: {voltage: primary}, from: 2015-04-01, to: 2018-04-01, perKw: 8.15, source: leaf-379-rev-15}
    - {code: demand, for: {voltage: primary}, from: 2018-04-01, to: 2019-04-01, perKw: 8.61, source: leaf-379-rev-17}
    - {code: demand, for: {voltage: primary}, from: 2019-04-01, to: 2020-08-01, perKw: 9.21, source: leaf-379-rev-18}
    - {code: demand, for: {voltage: primary}, from: 2020-08-01, to: 2021-04-01, perKw: 10.08, source: leaf-379-rev-21}
    - {code: demand, for: {voltage: primary}, from: 2021-04-01, to: 2022-02-01, perKw: 9.89, source: leaf-379-rev-23}
    - {code: demand, for: {voltage: primary}, from: 2022-02-01, to: 2022-07-01, perKw: 9.96, source: leaf-379-rev-24}
    - {code: demand, for: {voltage: primary}, from: 2022-07-01, to: 2023-07-01, perKw: 10.30, source: leaf-379-rev-25}
    - {code: demand, for: {voltage: primary}, from: 2023-07-01, to: 2024-07-01, perKw: 10.62, source: leaf-379-rev-26}
    - {code: demand, for: {voltage: primary}, from: 2024-07-01, to: 2025-09-01, perKw: 11.18, source: leaf-379-rev-28}
    - {code: demand, for: {voltage: primary}, from: 2025-09-01, perKw: 12.88, source: leaf-379-rev-29}
    - {code: demand, for: {voltage: subtransmission}, from: 2009-04-27, to: 2010-01-01, perKw: 3.75, source: leaf-379-rev-0}
    - {code: demand, for: {voltage: subtransmission}, from: 2010-01-01, to: 2011-01-01, perKw: 3.04, source: leaf-379-rev-2}
    - {code: demand, for: {voltage: subtransmission}, from: 2011-01-01, to: 2011-02-01, perKw: 3.07, source: leaf-379-rev-4}
    - {code: demand, for: {voltage: subtransmission}, from: 2011-02-01, to: 2012-01-01, perKw: 2.32, source: leaf-379-rev-5}
    - {code: demand, for: {voltage: subtransmission}, from: 2012-01-01, to: 2012-06-01, perKw: 2.44, source: leaf-379-rev-10}
    - {code: demand, for: {voltage: subtransmission}, from: 2012-06-01, to: 2013-04-01, perKw: 2.44, source: leaf-379-rev-12}
    - {code: demand, for: {voltage: subtransmission}, from: 2013-04-01, to: 2014-04-01, perKw: 2.56, source: leaf-379-rev-13}
    - {code: demand, for: {voltage: subtransmission}, from: 2014-04-01, to: 2015-04-01, perKw: 2.70, source: leaf-379-rev-14}
    - {code: demand, for: {voltage: subtransmission}, from: 2015-04-01, to: 2018-04-01, perKw: 2.77, source: leaf-379-rev-15}
    - {code: demand, for: {voltage: subtransmission}, from: 2018-04-01, to: 2019-04-01, perKw: 2.68, source: leaf-379-rev-17}
    - {code: demand, for: {voltage: subtransmission}, from: 2019-04-01, to: 2020-08-01, perKw: 2.82, source: leaf-379-rev-18}
    - {code: demand, for: {voltage: subtransmission}, from: 2020-08-01, to: 2021-04-01, perKw: 3.02, source: leaf-379-rev-21}
    - {code: demand, for: {voltage: subtransmission}, from: 2021-04-01, to: 2022-02-01, perKw: 2.99, source: leaf-379-rev-23}
    - {code: demand, for: {voltage: subtransmission}, from: 2022-02-01, to: 2022-07-01, perKw: 3.02, source: leaf-379-rev-24}
    - {code: demand, for: {voltage: subtransmission}, from: 2022-07-01, to: 2023-07-01, perKw: 3.15, source: leaf-379-rev-25}
    - {code: demand, for: {voltage: subtransmission}, from: 2023-07-01, to: 2024-07-01, perKw: 3.27, source: leaf-379-rev-26}
    - {code: demand, for: {voltage: subtransmission}, from: 2024-07-01, to: 2025-09-01, perKw: 3.46, source: leaf-379-rev-28}
    - {code: demand, for: {voltage: subtransmission}, from: 2025-09-01, perKw: 4.07, source: leaf-379-rev-29}
    - {code: demand, for: {voltage: transmission}, from: 2009-04-27, to: 2010-01-01, perKw: 3.71, source: leaf-379-rev-0}
    - {code: demand, for: {voltage: transmission}, from: 2010-01-01, to: 2011-01-01, perKw: 3.11, source: leaf-379-rev-2}
    - {code: demand, for: {voltage: transmission}, from: 2011-01-01, to: 2011-02-01, perKw: 3.15, source: leaf-379-rev-4}
    - {code: demand, for: {voltage: transmission}, from: 2011-02-01, to: 2012-01-01, perKw: 2.32, source: leaf-379-rev-5}
    - {code: demand, for: {voltage: transmission}, from: 2012-01-01, to: 2012-06-01, perKw: 2.44, source: leaf-379-rev-10}
    - {code: demand, for: {voltage: transmission}, from: 2012-06-01, to: 2013-04-01, perKw: 2.44, source: leaf-379-rev-12}
    - {code: demand, for: {voltage: transmission}, from: 2013-04-01, to: 2014-04-01, perKw: 2.56, source: leaf-379-rev-13}
    - {code: demand, for: {voltage: transmission}, from: 2014-04-01, to: 2015-04-01, perKw: 2.70, source: leaf-379-rev-14}
    - {code: demand, for: {voltage: transmission}, from: 2015-04-01, to: 2018-04-01, perKw: 2.77, source: leaf-379-rev-15}
    - {code: demand, for: {voltage: transmission}, from: 2018-04-01, to: 2019-04-01, perKw: 2.68, source: leaf-379-rev-17}
    - {code: demand, for: {voltage: transmission}, from: 2019-04-01, to: 2020-08-01, perKw: 2.82, source: leaf-379-rev-18}
    - {code: demand, for: {voltage: transmission}, from: 2020-08-01, to: 2021-04-01, perKw: 3.02, source: leaf-379-rev-21}
    - {code: demand, for: {voltage: transmission}, from: 2021-04-01, to: 2022-02-01, perKw: 2.99, source: leaf-379-rev-23}
    - {code: demand, for: {voltage: transmission}, from: 2022-02-01, to: 2022-07-01, perKw: 3.02, source: leaf-379-rev-24}
    - {code: demand, for: {voltage: transmission}, from: 2022-07-01, to: 2023-07-01, perKw: 3.15, source: leaf-379-rev-25}
    - {code: demand, for: {voltage: transmission}, from: 2023-07-01, to: 2024-07-01, perKw: 3.27, source: leaf-379-rev-26}
    - {code: demand, for: {voltage: transmission}, from: 2024-07-01, to: 2025-09-01, perKw: 3.46, source: leaf-379-rev-28}
    - {code: demand, for: {voltage: transmission}, from: 2025-09-01, perKw: 4.07, source: leaf-379-rev-29}
    - {code: competitive-transition, for: {voltage: secondary}, from: 2009-04-27, to: 2010-01-01, perKw: 6.49, source: leaf-379-rev-0}
    - {code: competitive-transition, for: {voltage: secondary}, from: 2010-01-01, to: 2011-01-01, perKw: 6.36, source: leaf-379-rev-2}
    - {code: competitive-transition, for: {voltage: secondary}, from: 2011-01-01, to: 2011-02-01, perKw: 6.28, source: leaf-379-rev-4}
    - {code: competitive-transition, for: {voltage: secondary}, from: 2011-02-01, to: 2012-01-01, perKw: 6.82, abolished: true, source: leaf-379-rev-5}
    - {code: competitive-transition, for: {voltage: primary}, from: 2009-04-27, to: 2010-01-01, perKw: 5.56, source: leaf-379-rev-0}
    - {code: competitive-transition, for: {voltage: primary}, from: 2010-01-01, to: 2011-01-01, perKw: 5.45, source: leaf-379-rev-2}
    - {code: competitive-transition, for: {voltage: primary}, from: 2011-01-01, to: 2011-02-01, perKw: 5.38, source: leaf-379-rev-4}
    - {code: competitive-transition, for: {voltage: primary}, from: 2011-02-01, to: 2012-01-01, perKw: 6.15, abolished: true, source: leaf-379-rev-5}
    - {code: competitive-transition, for: {voltage: subtransmission}, from: 2009-04-27, to: 2010-01-01, perKw: 5.95, source: leaf-379-rev-0}
    - {code: competitive-transition, for: {voltage: subtransmission}, from: 2010-01-01, to: 2011-01-01, perKw: 5.89, source: leaf-379-rev-2}
    - {code: competitive-transition, for: {voltage: subtransmission}, from: 2011-01-01, to: 2011-02-01, perKw: 5.86, source: leaf-379-rev-4}
    - {code: competitive-transition, for: {voltage: subtransmission}, from: 2011-02-01, to: 2012-01-01, perKw: 6.57, abolished: true, source: leaf-379-rev-5}
    - {code: competitive-transition, for: {voltage: transmission}, from: 2009-04-27, to: 2010-01-01, perKw: 5.60, source: leaf-379-rev-0}
    - {code: competitive-transition, for: {voltage: transmission}, from: 2010-01-01, to: 2011-01-01, perKw: 5.54, source: leaf-379-rev-2}
    - {code: competitive-transition, for: {voltage: transmission}, from: 2011-01-01, to: 2011-02-01, perKw: 5.50, source: leaf-379-rev-4}
    - {code: competitive-transition, for: {voltage: transmission}, from: 2011-02-01, to: 2012-01-01, perKw: 6.57, abolished: true, source: leaf-379-rev-5}
    - {code: reactive-demand, from: 2009-04-27, to: 2010-01-01, perUnit: 0.85, source: leaf-379-rev-0}
    - {code: reactive-demand, from: 2010-01-01, to: 2011-01-01, perUnit: 0.85, source: leaf-379-rev-2}
    - {code: reactive-demand, from: 2011-01-01, to: 2011-02-01, perUnit: 0.85, source: leaf-379-rev-4}
    - {code: reactive-demand, from: 2011-02-01, to: 2012-01-01, perUnit: 0.85, source: leaf-379-rev-5}
    - {code: reactive-demand, from: 2012-01-01, to: 2012-06-01, perUnit: 0.85, source: leaf-379-rev-10}
    - {code: reactive-demand, from: 2012-06-01, to: 2013-04-01, perUnit: 0.85, source: leaf-379-rev-12}
    - {code: reactive-demand, from: 2013-04-01, to: 2014-04-01, perUnit: 0.85, source: leaf-379-rev-13}
    - {code: reactive-demand, from: 2014-04-01, to: 2015-04-01, perUnit: 0.85, source: leaf-379-rev-14}
    - {code: reactive-demand, from: 2015-04-01, to: 2018-04-01, perUnit: 0.85, source: leaf-379-rev-15}
    - {code: reactive-demand, from: 2018-04-01, to: 2019-04-01, perUnit: 0.85, source: leaf-379-rev-17}
    - {code: reactive-demand, from: 2019-04-01, to: 2020-08-01, perUnit: 0.85, source: leaf-379-rev-18}
    - {code: reactive-demand, from: 2020-08-01, to: 2021-04-01, perUnit: 0.85, source: leaf-379-rev-21}
    - {code: reactive-demand, from: 2021-04-01, to: 2022-02-01, perUnit: 0.85, source: leaf-379-rev-23}
    - {code: reactive-demand, from: 2022-02-01, to: 2022-07-01, perUnit: 0.85, source: leaf-379-rev-24}
    - {code: reactive-demand, from: 2022-07-01, to: 2023-07-01, perUnit: 0.85, source: leaf-379-rev-25}
    - {code: reactive-demand, from: 2023-07-01, to: 2024-07-01, perUnit: 0.85, source: leaf-379-rev-26}
    - {code: reactive-demand, from: 2024-07-01, to: 2025-09-01, perUnit: 0.85, source: leaf-379-rev-28}
    - {code: reactive-demand, from: 2025-09-01, perUnit: 0.85, source: leaf-379-rev-29}

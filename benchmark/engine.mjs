// Times @bellawatt/electric-rate-engine on one of the benchmark's requests: the same year and charges, but no netting,
// which it lacks. It gets every advantage: its checks are off, the file is read before the clock starts, and its best
// round counts. Prints milliseconds a year, and the year's cost.
import { readFileSync } from "node:fs";
import engine from "@bellawatt/electric-rate-engine";

const { LoadProfile, RateCalculator } = engine;
const ROUNDS = 5;
const ROUND_MS = 2000;

const { rates, intervals, prices } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const year = Number(intervals.start.slice(0, 4));

/** The benchmark's time-of-use rate has one peak, on weekdays. */
function byTimePeriod(charges) {
  const [from, to] = [rates.timePeriods[0].from, rates.timePeriods[0].to].map((time) => Number.parseInt(time, 10));
  const hours = (peak) => [...Array(24).keys()].filter((hour) => (hour >= from && hour < to) === peak);
  return [
    { name: "peak", charge: charges.peak, daysOfWeek: [1, 2, 3, 4, 5], hourStarts: hours(true) },
    { name: "nights", charge: charges.other, daysOfWeek: [1, 2, 3, 4, 5], hourStarts: hours(false) },
    { name: "weekends", charge: charges.other, daysOfWeek: [0, 6] },
  ];
}

const rateElements = rates.charges.map(({ code: name, perBill, perKwh }) => {
  if (perKwh === "hourly") {
    return { name, rateElementType: "HourlyEnergy", priceProfile: prices.series[name], rateComponents: [] };
  }
  if (typeof perKwh === "object") {
    return { name, rateElementType: "EnergyTimeOfUse", rateComponents: byTimePeriod(perKwh) };
  }
  const rateElementType = perBill ? "FixedPerMonth" : "MonthlyEnergy";
  return { name, rateElementType, rateComponents: [{ name, charge: perBill ?? perKwh }] };
});
RateCalculator.shouldValidate = false;

function cost() {
  const loadProfile = new LoadProfile(intervals.deliveredKwh, { year });
  return new RateCalculator({ name: "Example", rateElements, loadProfile }).annualCost();
}

const rounds = Array.from({ length: ROUNDS }, () => {
  const start = performance.now();
  let years = 0;
  for (; performance.now() - start < ROUND_MS; years++) {
    cost();
  }
  return (performance.now() - start) / years;
});
console.log(Math.min(...rounds), cost());

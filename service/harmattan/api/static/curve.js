// A power curve as a spreadsheet pastes it: two columns, under any headings.

import { _, measure } from "./words.js";

const SPEED_UNITS = {
  "m/s": 1,
  "km/h": 1 / 3.6,
  mph: 0.44704,
  kt: 1852 / 3600,
  knots: 1852 / 3600,
  nœuds: 1852 / 3600,
};
const POWER_UNITS = { kw: 1, w: 0.001, watt: 0.001, watts: 0.001, mw: 1000 };
// The service's own limits.
const [MOST_POINTS, MOST_SPEED, MOST_KW] = [1000, 100, 50_000];
/** A turbine at rest draws power, up to this share of its peak. */
const MOST_DRAWN = 0.05;

/** The request's `curve`, and an `account` of it for the user to check. An error names the user's own line. */
export function readCurve(text) {
  const lines = text.split("\n").map((line, row) => ({ line: line.trim().replaceAll("−", "-"), number: row + 1 }));
  const first = Math.max(
    lines.findIndex(({ line }) => /^-?[.,]?\d/.test(line)),
    0,
  );
  const headings = lines
    .slice(0, first)
    .map(({ line }) => line)
    .join("\n");
  const scales = [SPEED_UNITS, POWER_UNITS].map((units) => units[unitIn(headings, units)] ?? 1);
  const points = lines
    .slice(first)
    .filter(({ line }) => line)
    .map((row) => point(row, scales));
  const peak = Math.max(...points.map(({ power }) => power));
  points.forEach((one, place) => check(one, points[place - 1], peak));
  if (points.length < 2 || points.length > MOST_POINTS || peak <= 0) {
    throw new Error(_("A power curve needs from 2 to 1,000 points, and some power."));
  }
  const account = [
    _("{count} points, with a peak of {peak} kW.", { count: points.length, peak: measure(peak) }),
    points.some(({ power }) => power < 0) && _("Negative power is taken as 0: count what it draws among the losses."),
  ];
  return {
    curve: { speeds: points.map(({ speed }) => speed), power_kw: points.map(({ power }) => Math.max(power, 0)) },
    account: account.filter(Boolean).join(" "),
  };
}

/** The last that is named. After a number, as in "NREL 5 MW", it is a turbine's rating and no column's unit. */
function unitIn(headings, units) {
  const words =
    headings
      .toLowerCase()
      .replace(/\d ?[km]?w\b/g, "")
      .match(/[\p{L}/]+/gu) ?? [];
  return words.map((word) => word.replace(/^.*\/(?=[km]?w$)/, "")).findLast((word) => Object.hasOwn(units, word));
}

/** A comma parts the two cells only if nothing else does. */
function point({ line, number }, scales) {
  const cells = line.split(/,?[\s;]+/);
  const pair = cells.length === 1 ? line.split(",") : cells;
  // 1,500 may be one and a half, or fifteen hundred.
  const isPlain = (cell) => /^-?(\d+|\d*[.,]\d+)$/.test(cell) && !/^[1-9]\d*,\d{3}$/.test(cell);
  if (pair.length !== 2 || !pair.every(isPlain)) {
    const fault = _(
      "Line {number} of the power curve cannot be read. Write a speed and a power, with no mark for thousands.",
      { number },
    );
    throw new Error(fault);
  }
  const [speed, power] = pair.map((cell, column) => scales[column] * Number(cell.replace(",", ".")));
  return { number, speed, power };
}

function check({ number, speed, power }, before, peak) {
  const faults = [
    [
      speed < 0 || speed > MOST_SPEED,
      _("Line {number} of the power curve has no likely speed. Put the speed first, in m/s.", { number }),
    ],
    [
      speed < before?.speed,
      _("Line {number} of the power curve has a lower speed than the point before. Put the points in rising order.", {
        number,
      }),
    ],
    [
      power > MOST_KW,
      _(
        "Line {number} of the power curve has more power than any turbine makes. If it is in watts, write W on a line above the points.",
        { number },
      ),
    ],
    [
      power < 0 && -power > MOST_DRAWN * peak,
      _("Line {number} of the power curve has more negative power than a turbine draws at rest. Check its sign.", {
        number,
      }),
    ],
    [
      power > 0 && !speed,
      _("Line {number} of the power curve has power with no wind. Check that the columns line up.", { number }),
    ],
  ];
  const found = faults.find(([isSo]) => isSo);
  if (found) throw new Error(found[1]);
}

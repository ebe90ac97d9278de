import { html, svg } from "./dom.js";

const HEIGHT = 220;
const MARGIN = { left: 48, right: 14, top: 12, bottom: 26 };
const COLOURS = 5;

/** A chart of the engine's curves, drawn for a width in pixels so that its text keeps its size. */
export function chart({ variable, discrete, from, to, x, curves, impulses = [] }, width) {
  const [low, high] = range(curves.flatMap((curve) => curve.y).filter((y) => y !== null));
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, HEIGHT - MARGIN.bottom];
  const across = (value) => left + ((value - from) / (to - from)) * (right - left);
  const up = (value) => bottom - ((value - low) / (high - low)) * (bottom - top);
  const line = (kind, x1, y1, x2, y2) => svg("line", { class: kind, x1, y1, x2, y2 });
  const names = curves.map((curve) => curve.label).join(", ");
  const shown = impulses.filter((time) => time >= from && time <= to);
  // Far outside the frame, a coordinate only needs to keep its side.
  const clamped = (value) => Math.max(-10 * HEIGHT, Math.min(10 * HEIGHT, up(value))).toFixed(1);
  const point = (y, k) => `${across(x[k]).toFixed(1)} ${clamped(y)}`;
  const stem = (y, k) => `M${point(0, k)}L${point(y, k)}m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0`;
  const segment = (y, k, all) => `${k === 0 || all[k - 1] === null ? "M" : "L"}${point(y, k)}`;
  const path = (values) => values.map((y, k) => (y === null ? "" : (discrete ? stem : segment)(y, k, values))).join("");

  const picture = svg(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `A plot of ${names} against ${variable}` },
    ticks(low, high, 5).map((y) => [
      line(y === 0 ? "axis" : "grid", left, up(y), right, up(y)),
      svg("text", { x: left - 7, y: up(y) + 4, "text-anchor": "end" }, brief(y)),
    ]),
    ticks(from, to, width / 80).map((value) => [
      line(value === 0 ? "axis" : "grid", across(value), top, across(value), bottom),
      svg("text", { x: across(value), y: bottom + 17, "text-anchor": "middle" }, brief(value)),
    ]),
    svg(
      "svg",
      { y: top, height: bottom - top, width, viewBox: `0 ${top} ${width} ${bottom - top}` },
      curves.map((curve, k) => svg("path", { class: `curve c${k % COLOURS}`, d: path(curve.y) })),
    ),
    shown.map((time) => svg("path", { class: "impulse", d: `M${across(time)} ${up(0)}V${top}m-4 8l4-8l4 8` })),
  );
  const keys = curves.map((curve, k) => html("span", { class: `key c${k % COLOURS}` }, curve.label));
  const caption = html(
    "figcaption",
    {},
    keys,
    html("span", {}, `against ${variable}`, shown.length > 0 && "; an arrow marks the time of an impulse"),
  );
  return html("figure", {}, caption, picture);
}

/** The values with 0, but without a spike at a singular point, which would flatten all the rest. */
function range(values) {
  const sorted = [0, ...values].sort((a, b) => a - b);
  const outer = Math.floor(sorted.length * 0.06);
  const [inLow, inHigh] = [Math.min(0, sorted[outer]), Math.max(0, sorted.at(-1 - outer))];
  const isSpike = (extreme, next) => Math.abs(extreme) > 1.25 * Math.abs(next) && inHigh > inLow;
  const reach = inHigh - inLow;
  const low = isSpike(sorted[0], sorted[1]) ? Math.max(sorted[0], inLow - reach) : sorted[0];
  const high = isSpike(sorted.at(-1), sorted.at(-2)) ? Math.min(sorted.at(-1), inHigh + reach) : sorted.at(-1);
  const margin = (high - low) * 0.06 || 1;
  return [low - margin, high + margin];
}

/** Round numbers from low to high, about so many. */
function ticks(low, high, count) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => 1.3 * factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 || 0 }, (_, k) => (first + k) * step);
}

export function brief(number) {
  const size = Math.abs(number);
  const rounded = Number(number.toPrecision(4));
  const text = size !== 0 && (size >= 1e5 || size < 1e-3) ? rounded.toExponential().replace("+", "") : `${rounded}`;
  return text.replaceAll("-", "−");
}

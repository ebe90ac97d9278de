import { brief, chart } from "./chart.js";
import { fill, html } from "./dom.js";
import { latestOnly } from "./engine.js";
import { inline } from "./formula.js";

/** Narrower charts than this stand one under the other. */
const LEAST_WIDTH = 320;

/** The charts with their sliders. `draw(values, span)` asks the engine for curves. */
export function plot({ sliders, span }, draw) {
  const charts = html("div", { class: "charts" }, html("p", { class: "quiet" }, "Drawing…"));
  const remark = html("p", { class: "quiet", role: "status" });
  const controls = sliders.map((slider) => control(slider, inline(slider), (value) => value));
  // The span of time runs over a decade each way.
  const zoom = control(
    { name: "range of the plot", min: -1, max: 1, step: 0.02, value: 0 },
    "range",
    (power) => span * 10 ** power,
  );
  let latest = [];

  const render = () => {
    const isBeside = latest.length > 1 && charts.clientWidth >= 2 * LEAST_WIDTH;
    const width = Math.max(charts.clientWidth / (isBeside ? 2 : 1), LEAST_WIDTH / 2);
    charts.classList.toggle("beside", isBeside);
    fill(
      charts,
      latest.map((curves) => chart(curves, width)),
    );
  };
  const refresh = latestOnly(async () => {
    charts.setAttribute("aria-busy", "true");
    const drawn = await draw(
      controls.map(({ value }) => value()),
      zoom.value(),
    );
    charts.removeAttribute("aria-busy");
    latest = drawn?.charts ?? [];
    fill(remark, drawn ? drawn.message : "The plot was cancelled.");
    render();
  });

  let width = 0;
  new ResizeObserver(() => {
    if (latest.length > 0 && width !== charts.clientWidth) {
      width = charts.clientWidth;
      requestAnimationFrame(render);
    }
  }).observe(charts);
  const panel = html(
    "div",
    { class: "sliders" },
    [...controls, zoom].map(({ element }) => element),
  );
  panel.addEventListener("input", refresh);
  refresh();
  return html("div", { class: "plot" }, charts, panel, remark);
}

function control({ name, min, max, step, value }, label, meaning) {
  const input = html("input", { type: "range", min, max, step, value, "aria-label": name });
  const current = () => meaning(input.valueAsNumber);
  const shown = html("span", { class: "number" });
  const show = () => {
    shown.textContent = brief(Number(current().toPrecision(3)));
    input.setAttribute("aria-valuetext", shown.textContent);
  };
  input.addEventListener("input", show);
  show();
  return { value: current, element: html("label", {}, html("span", {}, label), input, shown) };
}

import { fill, html } from "./dom.js";
import { display, inline, labelItems, operator, prose, separated } from "./formula.js";
import { plot } from "./plot.js";

/** The parts of the card for a reply. `ask(method, ...args)` calls the engine for the same line. */
export function answer(reply, ask) {
  const { inputs = [], results = [], details = [], workings = [], steps = [], values = [], copies = [] } = reply;
  const hasAnswer = reply.status === "closed" || reply.status === "numeric";
  return [
    html(
      "div",
      { class: "summary", role: "status" },
      html(
        "div",
        { class: "given" },
        inputs.map((input) => display(input)),
      ),
      notes(reply),
      html(
        "div",
        { class: "result" },
        results.map((result) => [result.when && caseHeading(result.when), display(result)]),
      ),
      message(reply),
      validity(reply),
      findings(details),
      table(values),
    ),
    copies.length > 0 && copyBar(copies),
    reply.plot && plot(reply.plot, (parameters, span) => ask("Draw", parameters, span)),
    steps.length + workings.length > 0 && derivation(steps, workings),
    hasAnswer && reply.plot && parameterSets(ask),
  ];
}

export function notes(reply) {
  return (reply.notes ?? []).map((note) => html("p", { class: "note" }, note));
}

function caseHeading(when) {
  return html("p", { class: "case" }, "If ", inline(when), html("span", { class: "quiet" }, ` (${when.name})`));
}

function message({ status, message, faulty, column }) {
  if (status === "numeric") {
    return message && html("p", { class: "note" }, `${message} The plot shows values that are computed numerically.`);
  }
  const place = faulty && [
    faulty.slice(0, column - 1),
    html("mark", {}, faulty[column - 1] ?? " "),
    faulty.slice(column),
  ];
  return message && html("p", { class: "refusal" }, message, place && html("code", {}, place));
}

function validity({ region, conditions = [], verified, proved }) {
  const title = proved ? "It was proved by exact series." : "It agrees with a numerical integral at several points.";
  const needs = [region && bounds(region), ...conditions.map((condition) => inline(condition))].filter(Boolean);
  const check = verified
    ? html("span", { class: "badge good", title }, "✓ Verified")
    : verified === false && html("span", { class: "badge doubt" }, "Not checked");
  const text = needs.length > 0 && html("span", {}, "for ", separated(needs, ", "));
  return (text || check) && html("p", { class: "validity" }, text, check);
}

function bounds({ quantity, lower, upper }) {
  const name = labelItems(quantity);
  if (upper) {
    return inline(lower ? [lower, operator("<")] : [], name, operator("<"), upper);
  }
  return lower ? inline(name, operator(">"), lower) : ["all ", inline(name.at(-1))];
}

function findings(details) {
  const value = ({ text, formulas }) =>
    text ??
    separated(
      formulas.map((formula) => display(formula)),
      ",\u2002",
    );
  const rows = details.map((detail) => [html("dt", {}, detail.name), html("dd", {}, value(detail))]);
  return rows.length > 0 && html("dl", { class: "findings" }, rows);
}

function table(rows) {
  const row = (cells) =>
    html(
      "tr",
      {},
      cells.map((cell) => html("td", {}, cell)),
    );
  return rows.length > 0 && html("div", { class: "values" }, html("table", {}, rows.map(row)));
}

function copyBar(copies) {
  const status = html("span", { class: "quiet", role: "status" });
  const button = ({ name, text, warning }) => {
    const element = html("button", { type: "button" }, name);
    element.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(text);
        fill(status, `Copied. ${warning ?? ""}`);
      } catch {
        // A browser offers no clipboard to a page that came by plain HTTP.
        fill(status, html("code", { class: "selectable" }, text), ` ${warning ?? ""}`);
      }
    });
    return element;
  };
  const all = [...copies, { name: "Link", text: location.href }];
  return html("div", { class: "copy" }, html("span", { class: "quiet" }, "Copy"), all.map(button), status);
}

function derivation(steps, workings) {
  const step = ({ explanation, before, after }) =>
    html(
      "li",
      {},
      html("p", {}, prose(explanation)),
      html(
        "div",
        { class: before.length === 1 && after.length === 1 ? "step beside" : "step" },
        before.map((line) => display(line)),
        after.map((line) => display(line, before.length > 0 && "→")),
      ),
    );
  return html(
    "details",
    { id: "steps" },
    html("summary", {}, "Steps"),
    findings(workings),
    steps.length > 0 && html("ol", {}, steps.map(step)),
  );
}

/** They cost a search of their own, so they are found when they are first unfolded. */
function parameterSets(ask) {
  const content = html("div", {}, html("p", { class: "quiet" }, "Searching…"));
  const about = html(
    "p",
    { class: "quiet" },
    "Most named functions are Meijer-G functions, and the transform of one is another, with a parameter more. ",
    "That is how the harder transforms are found.",
  );
  const details = html("details", { id: "sets" }, html("summary", {}, "Meijer-G parameter set"), about, content);
  const set = ({ label, math, orders, conditions }) => {
    if (!math) {
      return html("p", {}, "No Meijer-G form of ", inline(labelItems(label)), " was found, or it needs none.");
    }
    const needs = conditions.map((condition) => inline(condition));
    const remarks = [orders, needs.length > 0 && ["for ", separated(needs, ", ")]].filter(Boolean);
    return [display({ label, math }), html("p", { class: "quiet" }, separated(remarks, "; "))];
  };
  const load = async () => {
    const reply = await ask("Sets");
    const none = reply?.message ?? (reply ? "There is no known function of one variable here." : "Cancelled.");
    fill(content, reply?.sets?.length > 0 ? reply.sets.map(set) : html("p", {}, none));
  };
  details.addEventListener("toggle", load, { once: true });
  return details;
}

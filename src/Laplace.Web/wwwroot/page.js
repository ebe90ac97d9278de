// The address holds the query, and everything else follows from it.
import { answer, notes } from "./answer.js";
import { fill, html } from "./dom.js";
import { Engine, latestOnly } from "./engine.js";
import { display, fit } from "./formula.js";

/** Work that ends sooner than this shows no sign of waiting. In milliseconds. */
const PATIENCE = 250;
const TASKS = { transform: "Transform", inverse: "Invert", solve: "Solve" };
const TITLE = document.title;

const form = document.getElementById("form");
const box = document.getElementById("line");
const go = document.getElementById("go");
const reading = document.getElementById("reading");
const busy = document.getElementById("busy");
const busyText = document.getElementById("busy-text");
const cancel = document.getElementById("cancel");
const card = document.getElementById("answer");

// The reader has a worker of its own, so that it keeps up with typing while a query runs.
const reader = new Engine();
const solver = new Engine();
let asked = "";
let waiting = 0;

const addressOf = (line) => `#${new URLSearchParams({ q: line })}`;

const preview = latestOnly(async () => {
  const line = box.value.trim();
  const reply = line ? await reader.call("Read", line) : {};
  if (line !== box.value.trim()) {
    return;
  }
  go.textContent = TASKS[reply.subject] ?? "Solve";
  const formulas = (reply.inputs ?? []).map((input) => display(input));
  const isAnswered = line === asked && !card.hidden;
  fill(
    reading,
    !isAnswered && [
      formulas.length > 0 && html("div", { class: "read-as" }, html("span", { class: "quiet" }, "Read as"), formulas),
      reply.message && html("p", { class: "quiet" }, reply.message),
      notes(reply),
    ],
  );
});

/** Calls the solver, and offers to cancel if that takes long. */
async function ask(method, ...args) {
  const timer = setTimeout(() => {
    busyText.textContent = solver.isWarm ? "Working…" : "Loading the engine…";
    busy.hidden = false;
  }, PATIENCE);
  waiting++;
  const reply = await solver.call(method, ...args);
  clearTimeout(timer);
  waiting--;
  busy.hidden ||= waiting === 0;
  return reply;
}

async function follow() {
  const line = new URLSearchParams(location.hash.slice(1)).get("q")?.trim() ?? "";
  if (waiting > 0 && solver.isWarm) {
    solver.cancel();
  }
  asked = box.value = line;
  document.title = line ? `${line} · Laplace` : TITLE;
  card.hidden = true;
  preview();
  const reply = line && (await ask("Solve", line));
  if (reply && line === asked) {
    const askAgain = (method, ...args) => (line === asked ? ask(method, line, ...args) : null);
    card.hidden = false;
    fill(card, answer(reply, askAgain));
    fit(card);
    fill(reading);
    preview();
  }
}

function stop() {
  if (waiting > 0) {
    solver.cancel();
    box.focus();
  }
}

function visit(line) {
  history[addressOf(line) === location.hash ? "replaceState" : "pushState"](null, "", addressOf(line));
  follow();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  visit(box.value.trim() || box.placeholder);
});
box.addEventListener("input", preview);
cancel.addEventListener("click", stop);
addEventListener("keydown", (event) => event.key === "Escape" && stop());
addEventListener("hashchange", follow);
new ResizeObserver(() => requestAnimationFrame(() => fit(card))).observe(card);
for (const link of document.querySelectorAll("#examples a")) {
  link.href = addressOf(link.textContent);
  link.addEventListener("click", () => scrollTo({ top: 0 }));
}

follow();
if (!asked) {
  box.focus();
  // The first query then finds the engine started. The reader comes second, so the files are fetched only once.
  solver.call("Solve", "t").then(() => reader.call("Read", "t"));
}

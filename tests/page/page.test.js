import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { openPage } from "./browser.js";

/** Values to many digits at many points, which no machine finishes while a test waits. */
const ENDLESS = "inverse 1/(s + besselk(0, sqrt(s))) --numeric --digits 300 --at 1:1:500";
const MOST_MEGABYTES = 10;

let page, ask, settled, address, faults, close;
before(async () => {
  ({ page, ask, settled, address, faults, close } = await openPage());
});
afterEach(() => assert.deepEqual(faults.splice(0), []));
after(() => close());

async function copied(notation) {
  await page.getByRole("button", { name: notation, exact: true }).click();
  await page.waitForSelector(".copy >> text=Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The values of the first curve, read back from the picture by its tick labels. */
function curve() {
  return page.$eval("figure > svg", (picture) => {
    const scale = (anchor, axis, offset) => {
      const ticks = [...picture.querySelectorAll(`text[text-anchor=${anchor}]`)];
      const [[p, u], [q, v]] = [ticks[0], ticks.at(-1)].map((tick) => [
        tick.getAttribute(axis) - offset,
        Number(tick.textContent.replace("−", "-")),
      ]);
      return (pixel) => u + ((pixel - p) / (q - p)) * (v - u);
    };
    const [across, up] = [scale("middle", "x", 0), scale("end", "y", 4)];
    const path = picture.querySelector(".curve").getAttribute("d");
    return [...path.matchAll(/[ML](\S+) ([^ML]+)/g)].map(([, x, y]) => [across(x), up(y)]);
  });
}

async function assertDrawn(f) {
  const points = await curve();
  const height = Math.max(...points.map(([t]) => Math.abs(f(t))));
  assert.ok(points.length >= 50);
  for (const [t, y] of points) {
    assert.ok(Math.abs(y - f(t)) < 0.01 * height, `${y} is drawn at ${t}, not ${f(t)}`);
  }
}

async function slide(name, value) {
  await page.getByRole("slider", { name, exact: true }).fill(String(value));
  await settled();
}

test("the reading is typeset while the user types", async () => {
  await page.locator("#line").pressSequentially("1/(s+1)");
  await page.waitForFunction(() => document.querySelector("#reading mfrac")?.textContent === "1s+1");
  assert.equal(await page.innerText("#go"), "Invert");
  assert.ok(await page.isHidden("#answer"));
});

test("the download stays small", async () => {
  const bytes = await page
    .workers()[0]
    .evaluate(() => performance.getEntriesByType("resource").reduce((sum, file) => sum + file.decodedBodySize, 0));
  assert.ok(bytes > 1e6 && bytes < MOST_MEGABYTES * 1e6, `${bytes} bytes`);
});

test("an answer has its region, conditions and check, and can be copied in each notation", async () => {
  await ask("besselj(0, a t)");
  assert.match((await page.textContent(".validity")).replaceAll(/\s/g, ""), /^forRes>0,a>0✓Verified$/);
  assert.equal(await copied("Text"), "1/sqrt(s^2 + a^2)");
  assert.equal(await copied("LaTeX"), String.raw`\frac{1}{\sqrt{s^{2} + a^{2}}}`);
  assert.equal(await copied("SymPy"), "1/sqrt(s**2 + a**2)");
  assert.equal(await copied("Wolfram"), "1/Sqrt[s^2 + a^2]");
});

test("the steps and the parameter set unfold by keyboard", async () => {
  await ask("t besselj(0, a t)");
  assert.ok(await page.isHidden("#steps li"));
  await page.press("#steps summary", "Enter");
  assert.ok(await page.isVisible("#steps li math"));
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#sets >> text=m = 1, n = 0, p = 0, q = 2");
});

test("the rules that a step quotes are typeset, and its words stay words", async () => {
  await ask("t^2 e^(-3t)");
  const [table, shift] = await page.$$eval("#steps li > p", (steps) =>
    steps.map((step) => [...step.childNodes].map((part) => (part.localName === "math" ? "#" : part.data)).join("")),
  );
  assert.deepEqual([table, shift], ["Table: #", "First shift theorem: #, with #"]);
  assert.equal(await page.locator("#steps li > p mfrac").count(), 1);
});

test("a slider redraws the plot, also where the formula does not hold", async () => {
  await ask("y'' + y = sin(w t), y(0)=0, y'(0)=0");
  await slide("w", 3);
  await assertDrawn((t) => (3 * Math.sin(t) - Math.sin(3 * t)) / 8);
  await slide("w", 1);
  await assertDrawn((t) => (Math.sin(t) - t * Math.cos(t)) / 2);
});

test("each kind of damping is shown, and the critical one is drawn", async () => {
  await ask("y'' + c y' + y = 0, y(0)=1, y'(0)=0");
  assert.equal(await page.locator(".case").count(), 3);
  await slide("c", 2);
  await assertDrawn((t) => (1 + t) * Math.exp(-t));
});

test("values by a numerical method are drawn too", async () => {
  await ask("1/(s + besselk(0, sqrt(s)))");
  assert.match(await page.innerText(".note"), /computed numerically/);
  assert.ok((await curve()).length >= 50);

  await ask("inverse 1/(s^2 + 1) --numeric");
  await assertDrawn(Math.sin);
});

test("every example gets a verified formula and a plot", async () => {
  const examples = await page.locator("#examples a").all();
  assert.ok(examples.length > 10);
  for (const example of examples) {
    const line = await example.innerText();
    await example.click();
    await page.waitForFunction((title) => document.title.startsWith(title), `${line} ·`);
    await settled();
    assert.ok(await page.isVisible("text=✓ Verified"), line);
    assert.ok((await curve()).length > 0, line);
  }
});

test("the address holds the query, and the back button returns to it", async () => {
  await ask("1/(s+2)");
  const shared = await copied("Link");
  await ask("t");
  await page.goBack();
  await page.waitForFunction(() => document.querySelector("#line").value === "1/(s+2)");

  await page.goto("about:blank");
  await page.goto(shared);
  await settled();
  assert.equal(await copied("Text"), "exp(-2*t)");
});

test("typing goes on during a long query, which can be cancelled", async () => {
  await page.fill("#line", ENDLESS);
  await page.press("#line", "Enter");
  await page.waitForSelector("#cancel");
  await page.fill("#line", "sqrt(t)");
  await page.waitForSelector("#reading msqrt");
  assert.ok(await page.isVisible("#cancel"));

  await page.keyboard.press("Escape");
  await page.waitForSelector("#cancel", { state: "hidden" });
  await ask("t");
  assert.equal(await copied("Text"), "1/s^2");
});

test("a constant and a function of x are transformed too", async () => {
  await ask("5");
  assert.equal(await copied("Text"), "5/s");
  await ask("sin x");
  assert.equal(await copied("Text"), "1/(s^2 + 1)");
  assert.match(await page.innerText(".note"), /variable is taken to be x/);
});

test("a refusal names its cause", async () => {
  for (const [line, cause] of [
    ["1/t", /not integrable at t = 0/],
    ["2t)", /\)/],
    ["transform --data signal.csv", /reads and writes no files/],
    ["t --at @times.csv", /reads and writes no files/],
    [`${"(".repeat(5000)}t${")".repeat(5000)}`, /nest|deep/],
  ]) {
    await ask(line);
    assert.match(await page.innerText(".refusal"), cause);
  }
});

test("what the user types stays text", async () => {
  const line = '<img src="x" id="typed">';
  await page.goto(`${address}#${new URLSearchParams({ q: line })}`);
  await page.waitForFunction((text) => document.querySelector("#answer")?.textContent.includes(text), "<img");
  assert.equal(await page.locator("#typed").count(), 0);
});

test("nothing is wider than a phone", async () => {
  await page.setViewportSize({ width: 340, height: 640 });
  for (const line of ["1/((s+a)(s+b)(s+c)(s^2+1))", "x' = -y, y' = x - y, x(0)=1, y(0)=0", "t --at 1,2+i"]) {
    await ask(line);
    await page.click("#steps summary");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340, line);
  }
});

test("the notices are served", async () => {
  const notices = await page.evaluate(async () => (await fetch(document.querySelector("footer a").href)).text());
  assert.match(notices, /MathNet\.Numerics/);
});

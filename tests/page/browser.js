// Serves the published page on a loopback port, and opens it in the Chromium that is on PATH.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const SITE = process.env.PAGE_FOLDER ?? fileURLToPath(new URL("../../out/page/wwwroot", import.meta.url));

/** The page must also work below the root of a site. */
const PREFIX = "/some/folder/";

/** The engine is interpreted, and a busy machine may take long to start it. In milliseconds. */
const PATIENCE = 90_000;

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
};

async function serve(request, response) {
  const path = new URL(request.url, "http://localhost").pathname.replace(PREFIX, "/").replace(/\/$/, "/index.html");
  try {
    const body = await readFile(join(SITE, path));
    response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" }).end(body);
  } catch {
    response.writeHead(404).end();
  }
}

/** The page, and a list of its faults: errors of scripts, failed requests and requests to other sites. */
export async function openPage(options = {}) {
  const server = createServer(serve);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const address = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  context.setDefaultTimeout(PATIENCE);
  const page = await context.newPage();

  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => request.url().startsWith(address) || faults.push(request.url()));
  context.on("response", (response) => response.ok() || faults.push(`${response.status()} ${response.url()}`));

  /** Types a line, and waits for its answer and its plot. */
  async function ask(line) {
    await page.fill("#line", line);
    await page.press("#line", "Enter");
    await settled();
  }

  async function settled() {
    await page.waitForSelector("#answer:not([hidden])");
    await page.waitForFunction(() => !document.querySelector("[aria-busy]"));
  }

  async function close() {
    await browser.close();
    server.close();
  }

  await page.goto(address);
  return { page, address, faults, ask, settled, close };
}

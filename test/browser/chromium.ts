import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** Left to itself, Chromium calls its maker's servers at every start. */
const OFFLINE_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (found === undefined) throw new Error("No Chromium is on PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

export async function launchChromium() {
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
  afterAll(() => browser.close());
  return browser;
}

/** Gives a function that opens a signed-in tab. Any console error, policy violation, dialog or outside request fails its test. */
export async function startBrowser(site) {
  const browser = await launchChromium();
  return async (path, options = {}) => {
    const context = await browser.newContext({ baseURL: site.origin, ...options });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    const complaints = [];
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("dialog", (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
    page.on("request", (request) => request.url().startsWith(`${site.origin}/`) || complaints.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect([...complaints, ...site.errors]).toEqual([]);
    });
    await page.goto(site.url);
    if (path !== "/") await page.goto(path);
    return page;
  };
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function expectAccessible(page) {
  await page.evaluate(AXE);
  const violations = await page.evaluate(async () =>
    (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`),
  );
  expect.soft(violations, page.url()).toEqual([]);
}

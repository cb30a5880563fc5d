import { readFileSync } from "node:fs";

/** The build copies `static/` next to this code wherever it ends up: in the library, the command or a Lambda bundle. */
const read = (...names: string[]): string =>
  names.map((name) => readFileSync(new URL(`static/${name}`, import.meta.url), "utf8")).join("");

export const ASSETS = {
  styles: {
    path: "/assets/console.css",
    type: "text/css; charset=utf-8",
    body: read("page.css", "parts.css", "queue.css", "source.css", "chart.css"),
  },
  script: { path: "/assets/console.js", type: "text/javascript; charset=utf-8", body: read("console.js") },
  icon: { path: "/assets/icon.svg", type: "image/svg+xml", body: read("icon.svg") },
} as const;

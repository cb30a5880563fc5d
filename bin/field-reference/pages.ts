import { LAYOUTS as AES } from "../../lib/formats/aes/layouts.ts";
import type { Application } from "../../lib/formats/catair/application.ts";
import { applications as cargo } from "../../lib/formats/catair/cargo/index.ts";
import { applications as certificate } from "../../lib/formats/catair/certificate/index.ts";
import { applications as drawback } from "../../lib/formats/catair/drawback/index.ts";
import { applications as ebond } from "../../lib/formats/catair/ebond/index.ts";
import { applications as entrySummary } from "../../lib/formats/catair/entry-summary/index.ts";
import { LAYOUTS as ENVELOPE } from "../../lib/formats/catair/envelope/layouts.ts";
import { applications as inBond } from "../../lib/formats/catair/in-bond/index.ts";
import { applications as statusNotification } from "../../lib/formats/catair/status-notification/index.ts";
import { LAYOUTS as PMMANAGE } from "../../lib/formats/pmmanage/layouts.ts";
import { LAYOUTS as STAR } from "../../lib/formats/star/layouts.ts";
import { GENERATED, type Page, paragraphs, renderPage, table } from "./markdown.ts";
import { pmmanagePath } from "./pmmanage-paths.ts";

function catairPage(name: string, title: string, applications: readonly Application[]): Page {
  const sections = applications.map(({ id, title, direction, layouts }) => ({
    title: `${id}: ${title} (${direction === "input" ? "to" : "from"} CBP)`,
    layouts,
  }));
  return { name: `catair-${name}`, title: `CATAIR ${title}`, sections };
}

export const PAGES: readonly Page[] = [
  {
    name: "aes",
    title: "AES",
    note: "A, B, Y and Z are the envelope around the shipments.",
    sections: [{ title: "Records", layouts: AES }],
  },
  {
    name: "pmmanage",
    title: "PMMANAGE",
    note: "Keys are paths in a month's data. In a breakdown, read `breakdowns[]` for `overall`. A field with no key is only checked.",
    pathOf: pmmanagePath,
    sections: [{ title: "Records", layouts: PMMANAGE }],
  },
  {
    name: "star",
    title: "STAR",
    note: "A record is its id, a colon, and values between commas. Positions count the values.",
    isDelimited: true,
    sections: [{ title: "Records", layouts: STAR }],
  },
  {
    name: "catair-envelope",
    title: "CATAIR envelope",
    note: "These records stand around every application's. Only a batch that CBP rejected is a document made of them.",
    sections: [{ title: "Records", layouts: ENVELOPE }],
  },
  catairPage("cargo", "cargo query", cargo),
  catairPage("in-bond", "in-bond", inBond),
  catairPage("status-notification", "status notification", statusNotification),
  catairPage("entry-summary", "entry summary status", entrySummary),
  catairPage("ebond", "eBond", ebond),
  catairPage("drawback", "drawback", drawback),
  catairPage("certificate", "certificate query", certificate),
];

const LEGEND = [
  ["Columns", "Counted from 1, both ends included, as in a finding."],
  [
    "Key",
    "The value's name in its record's data. The format's page in `docs/formats/` shows how records nest, and what is joined or added. A blank field is absent.",
  ],
  [
    "Type",
    "`A` letters, `N` digits, `AN` both, `X` any text: all are strings. A count is a number, and an amount an exact decimal string. Dates and times become ISO 8601. A code becomes `{code, meaning}`, and an open list allows codes that it lacks.",
  ],
  ["Required", "The field must always be filled. Others may be required by a rule, such as for one action code."],
];

function renderIndex(): string {
  const rows = PAGES.map(({ name, title, sections }) => {
    const records = new Set(sections.flatMap(({ layouts }) => layouts.map((layout) => layout.name)));
    return [`[${title}](${name}.md)`, [...records].join(", ")];
  });
  return paragraphs([
    GENERATED,
    "# Field reference",
    table(["Page", "Records"], rows),
    "## How to read the tables",
    table(["Heading", "Meaning"], LEGEND),
  ]);
}

/** The text of every file in `docs/fields/`, by its name. */
export function fieldReference(): Map<string, string> {
  return new Map([
    ["README.md", renderIndex()],
    ...PAGES.map((page) => [`${page.name}.md`, renderPage(page)] as const),
  ]);
}

import { LAYOUTS as AES } from "../../lib/formats/aes/layouts.ts";
import { MANIFESTS } from "../../lib/formats/catair/applications/index.ts";
import { LAYOUTS as ENVELOPE } from "../../lib/formats/catair/envelope/layouts.ts";
import { loadApplications, type Manifest } from "../../lib/formats/catair/manifest.ts";
import { LAYOUTS as PMMANAGE } from "../../lib/formats/pmmanage/layouts.ts";
import { LAYOUTS as STAR } from "../../lib/formats/star/layouts.ts";
import { GENERATED, type Page, paragraphs, renderPage, table } from "./markdown.ts";
import { pmmanagePath } from "./pmmanage-paths.ts";

async function catairPage(manifest: Manifest): Promise<Page> {
  const sections = (await loadApplications(manifest)).map(({ id, title, direction, layouts }) => ({
    title: `${id}: ${title} (${direction === "input" ? "to" : "from"} CBP)`,
    layouts,
  }));
  return { name: `catair-${manifest.name}`, title: `CATAIR ${manifest.title}`, sections };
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
  ...(await Promise.all(MANIFESTS.map(catairPage))),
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

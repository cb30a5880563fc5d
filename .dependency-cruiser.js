// Which code may import which. `npm run lint` checks it, and type imports count.

/** A folder of lib/ may import from its own line and from those below it. */
const LAYERS = [
  "cli|console|local|infra",
  "operations",
  "pipeline",
  "alerts",
  "tracking",
  "runtime",
  "store|config",
  "reading",
  "formats",
  "trade|fixed-width",
  "intake|values",
  "report",
];

const inLib = (layers) => `^lib/(${layers.join("|")})/`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

/** What two folders under `parent` share belongs beside them or in a lower layer. */
const keptApart = (name, parent) =>
  rule(name, { path: `^${parent}/([^/]+)/` }, { path: `^${parent}/[^/]+/`, pathNot: `^${parent}/$1/` });

export default {
  forbidden: [
    ...LAYERS.map((layer, index) =>
      rule(
        "imports-point-down",
        { path: inLib([layer]) },
        { path: "^(lib|lambdas|bin|bench|test)/", pathNot: inLib(LAYERS.slice(index)) },
      ),
    ),
    rule("folder-has-no-layer", { path: "^lib/[^/]+/", pathNot: inLib(LAYERS) }, {}),
    rule("no-circles", {}, { circular: true }),
    keptApart("no-sibling-format", "lib/formats"),
    keptApart("no-sibling-set", "lib/formats/x12/sets"),
    keptApart("no-sibling-application", "lib/formats/catair/applications"),
    rule(
      "readers-use-no-aws-or-files",
      { path: inLib(LAYERS.slice(LAYERS.indexOf("reading"))) },
      { path: "^(node:)?fs(/|$)|(^|node_modules/)(@aws-|aws-cdk-lib)" },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: "node_modules" },
};

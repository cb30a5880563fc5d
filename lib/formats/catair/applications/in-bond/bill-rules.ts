import { grouped } from "../../../../report/text.ts";
import type { InBondRules } from "./field-rules.ts";
import type { Bill, Container, InBond } from "./structure.ts";

const MOST_LINES = 999;

/** The rules for a bill that a long QP creates: QP40 and all beneath it. */
export function checkBillDetails(bill: Bill, inBond: InBond, rules: InBondRules): void {
  const [port, expected] = inBond.isWithdrawal
    ? [/^99999$/, "99999 in a withdrawal from a zone or warehouse"]
    : [/^(?!99999)\d{5}$/, "a Schedule K code of 5 digits (99999 is only for a withdrawal)"];
  rules.shape(bill, "foreignPortOfLading", port, expected, "034");
  rules.positive(bill, "manifestQuantity", "042");
  rules.positive(bill, "weight", "020");
  if (Number(bill.volume) > 0) rules.errors.require(bill, "volumeUnit", "with a volume", "023");

  const seen = new Set<string>();
  for (const container of bill.containers ?? []) {
    const number = container.containerNumber;
    if (number !== undefined && seen.has(number)) {
      rules.errors.field(
        container,
        "containerNumber",
        "in-bond.container-repeated",
        "each container once in a bill",
        "031",
      );
    }
    if (number !== undefined) seen.add(number);
    rules.container(container);
    checkCargo(container, inBond.entryType?.code, rules);
    checkHazards(container, rules);
  }
  checkPieces(bill, rules);
}

function checkCargo(container: Container, entryType: string | undefined, rules: InBondRules): void {
  const { commodities = [] } = container;
  const tariffs = commodities.flatMap(({ tariffs = [] }) => tariffs);
  const descriptions = commodities.flatMap(({ descriptions = [] }) => descriptions);
  const marks = commodities.flatMap(({ marks = [] }) => marks);
  const missing = (what: string): void =>
    rules.errors.record(container, "record.missing", `expected record ${what} after this QP65 record, found none`);

  if (descriptions[0]) rules.errors.require(descriptions[0], "pieceCount", "in a container's first description", "180");
  else missing("QP71 (cargo description)");
  if (marks.length === 0) missing("QP72 (marks and numbers)");
  if (tariffs.length === 0 && (entryType === "62" || entryType === "63")) {
    missing(`QP70 (tariff number), which entry type ${entryType} needs,`);
  }
  for (const commodity of commodities) {
    const first = commodity.tariffs?.[0] ?? commodity.marks?.[0];
    if (first === undefined || commodity.descriptions !== undefined || descriptions.length === 0) continue;
    rules.errors.record(
      first,
      "record.out-of-order",
      "expected this record to go with a QP71 (cargo description), found none",
    );
  }
  for (const tariff of tariffs) {
    rules.shape(tariff, "tariffNumber", /^\d{6}/, "at least 6 digits", "074");
    rules.positive(tariff, "value", "075");
    rules.positive(tariff, "weight", "076");
  }
  rules.errors.limit(tariffs, MOST_LINES, "QP70 records in one container");
  rules.errors.limit(descriptions, MOST_LINES, "QP71 records in one container");
  rules.errors.limit(marks, MOST_LINES, "QP72 records in one container");
}

function checkHazards({ hazardousMaterials = [] }: Container, rules: InBondRules): void {
  for (const material of hazardousMaterials) {
    if (material.flashpointSign) rules.errors.require(material, "flashpoint", "with the negative indicator", "071");
    for (const note of material.notes ?? []) {
      if (note.classification === undefined)
        rules.errors.require(note, "description", "when there is no classification");
    }
  }
}

function checkPieces(bill: Bill, rules: InBondRules): void {
  const lines = (bill.containers ?? [])
    .flatMap(({ commodities = [] }) => commodities)
    .flatMap(({ descriptions = [] }) => descriptions);
  if (!bill.manifestQuantity || lines.some(({ unreadable }) => unreadable?.pieceCount !== undefined)) return;
  const pieces = lines.reduce((total, { pieceCount = 0 }) => total + pieceCount, 0);
  if (lines.length === 0 || pieces === bill.manifestQuantity) return;
  const expected = `${grouped(pieces)}, the sum of the piece counts in this bill's QP71 records`;
  rules.errors.field(bill, "manifestQuantity", "in-bond.piece-count", expected, "058");
}

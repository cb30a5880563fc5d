import type { Submission } from "../../../../fixed-width/rules.ts";
import { addDays } from "../../../../values/dates.ts";
import type { Block } from "../../application.ts";
import { CONTINUOUS, SINGLE_TRANSACTION } from "../../shared/bond-types.ts";
import { NEW_BOND_DESIGNATIONS } from "./codes.ts";
import type { FindingCode } from "./explain.ts";
import { type Bond, PRINCIPAL, SURETY, TRANSACTION } from "./layouts.ts";

type HeaderKey = keyof Bond & string;

/** What a designation asks of the rest of the bond. */
interface Usage {
  /** How a message names it. */
  when: string;
  bondTypes: readonly string[];
  required: readonly (keyof typeof MISSING_CODES)[];
  blank: readonly HeaderKey[];
  /** The records it must not have. */
  without: readonly (keyof typeof RECORD_IDS)[];
}

const MISSING_CODES = {
  activity: "S14",
  bondAmount: "S15",
  executionDate: "S16",
  terminationDate: "S21",
  bondNumber: "S22",
};
const RECORD_IDS = {
  notifyParties: "12",
  transaction: "20",
  principal: "30",
  coPrincipals: "35",
  users: "36",
  surety: "40",
  coSureties: "45",
  reinsurer: "46",
};

const EITHER_TYPE = [CONTINUOUS, SINGLE_TRANSACTION];
const RIDERS = ["reconciliationRider", "virginIslandsRider"] as const;
const OPENING_RECORDS = ["notifyParties", "transaction", "principal", "coPrincipals"] as const;
const SURETY_RECORDS = ["surety", "coSureties", "reinsurer"] as const;

function newBond(when: string, bondTypes: readonly string[]): Usage {
  const required = ["activity", "bondAmount", "executionDate"] as const;
  return { when, bondTypes, required, blank: ["terminationDate", "bondNumber", ...RIDERS], without: [] };
}

const USAGES: Readonly<Record<string, Usage>> = {
  B: newBond("for a new bond", EITHER_TYPE),
  A: newBond("for an additional bond", [SINGLE_TRANSACTION]),
  U: newBond("for a substitute bond", [SINGLE_TRANSACTION]),
  E: newBond("for a superseding bond", [SINGLE_TRANSACTION]),
  V: {
    when: "to void a bond",
    bondTypes: [SINGLE_TRANSACTION],
    required: ["bondNumber"],
    blank: ["activity", "bondAmount", "executionDate", "effectiveDate", "terminationDate", ...RIDERS],
    without: [...OPENING_RECORDS, "users", ...SURETY_RECORDS],
  },
  C: {
    when: "to adjust a bond's amount",
    bondTypes: [SINGLE_TRANSACTION],
    required: ["bondAmount", "bondNumber"],
    blank: ["activity", "executionDate", "effectiveDate", "terminationDate", ...RIDERS],
    without: [...OPENING_RECORDS, "users"],
  },
  T: {
    when: "to terminate a bond",
    bondTypes: [CONTINUOUS],
    required: ["terminationDate", "bondNumber"],
    blank: ["activity", "bondAmount", "effectiveDate", ...RIDERS],
    without: [...OPENING_RECORDS, "users", ...SURETY_RECORDS],
  },
  R: {
    when: "for a rider",
    bondTypes: EITHER_TYPE,
    required: ["bondNumber"],
    blank: ["activity", "bondAmount", "effectiveDate", "terminationDate"],
    without: [...OPENING_RECORDS, ...SURETY_RECORDS],
  },
};

const ACTIVITIES_BARRED: Readonly<Record<string, readonly string[]>> = {
  [CONTINUOUS]: ["6", "7", "8", "10"],
  [SINGLE_TRANSACTION]: ["2", "3A", "3A3", "4", "5", "11", "17", "19"],
};

const DAYS_OF_NOTICE = 15;

/** The rules of record 10, and the records that its designation calls for. */
export function checkHeader(bond: Bond, submission: Submission<FindingCode>, block: Block): void {
  const { errors, warnings } = submission;
  const { designation, bondAmount, bondNumber, executionDate } = bond;
  if (bondAmount === "0") errors.field(bond, "bondAmount", "ebond.zero-amount", "more than zero", "S15");
  if (bondNumber !== undefined && !/^\S{9}$/.test(bondNumber)) {
    errors.field(bond, "bondNumber", "ebond.bad-id", "nine letters and digits", "S22");
  }
  if (executionDate !== undefined && block.transmittedOn !== undefined && executionDate !== block.transmittedOn) {
    const expected = `the day CBP receives the bond (the batch is dated ${block.transmittedOn})`;
    warnings.field(bond, "executionDate", "ebond.execution-date", expected, "S16");
  }
  const usage = designation?.meaning === undefined ? undefined : USAGES[designation.code];
  if (designation === undefined || usage === undefined) return;
  checkUsage(bond, usage, submission);
  if (NEW_BOND_DESIGNATIONS.includes(designation.code)) checkNewBond(bond, usage, submission);
  else checkChange(bond, usage, submission, executionDate ?? block.transmittedOn);
}

function checkUsage(
  bond: Bond,
  { when, bondTypes, required, blank, without }: Usage,
  { errors }: Submission<FindingCode>,
): void {
  if (bond.bondType?.meaning !== undefined && !bondTypes.includes(bond.bondType.code)) {
    errors.field(bond, "bondType", "ebond.wrong-bond-type", `${bondTypes.join(" or ")} ${when}`, "S06");
  }
  for (const key of required) errors.require(bond, key, when, MISSING_CODES[key]);
  for (const key of blank) errors.forbid(bond, key, when, "S77");
  for (const key of without) {
    const [first] = [bond[key] ?? []].flat();
    if (first)
      errors.record(first, "record.not-allowed", `expected no record ${RECORD_IDS[key]} ${when}, found one`, "S20");
  }
}

function checkNewBond(bond: Bond, { when, bondTypes }: Usage, { errors }: Submission<FindingCode>): void {
  const { bondType, activity, executionDate, effectiveDate, transaction } = bond;
  if (bond.principal === undefined) errors.missing(bond, PRINCIPAL, when, "S31");
  if (bond.surety === undefined) errors.missing(bond, SURETY, when, "S49");
  if (bondType?.meaning === undefined || !bondTypes.includes(bondType.code)) return;
  const forType = `for a ${bondType.meaning.toLowerCase()}`;
  if (activity !== undefined && ACTIVITIES_BARRED[bondType.code]?.includes(activity.code)) {
    errors.field(bond, "activity", "ebond.wrong-activity", `an activity that is allowed ${forType}`, "S14");
  }
  if (bondType.code === SINGLE_TRANSACTION) {
    errors.forbid(bond, "effectiveDate", forType, "S18");
    if (transaction === undefined) errors.missing(bond, TRANSACTION, forType, "S25");
    return;
  }
  errors.require(bond, "effectiveDate", forType, "S17");
  if (effectiveDate !== undefined && executionDate !== undefined && effectiveDate < executionDate) {
    errors.field(
      bond,
      "effectiveDate",
      "ebond.date-too-early",
      `the execution date, ${executionDate}, or later`,
      "S17",
    );
  }
  if (transaction)
    errors.record(transaction, "record.not-allowed", `expected no record 20 ${forType}, found one`, "S24");
}

function checkChange(
  bond: Bond,
  { when, blank }: Usage,
  { errors, warnings }: Submission<FindingCode>,
  sentOn: string | undefined,
): void {
  const designation = bond.designation?.code;
  if (!blank.includes("executionDate")) warnings.require(bond, "executionDate", when, "S16");
  if (designation === "C" && bond.surety === undefined) errors.missing(bond, SURETY, when, "S49");
  if (designation === "R" && bond.users === undefined && RIDERS.every((key) => bond[key] === undefined)) {
    const message =
      "expected a rider to set a flag in column 55 or 56, or to add or delete a user in record 36, found neither";
    errors.record(bond, "ebond.empty-rider", message);
  }
  if (designation !== "T" || sentOn === undefined || bond.terminationDate === undefined) return;
  const earliest = addDays(sentOn, DAYS_OF_NOTICE);
  if (bond.terminationDate < earliest) {
    const expected = `${earliest} or later, which gives CBP ${DAYS_OF_NOTICE} days' notice`;
    errors.field(bond, "terminationDate", "ebond.date-too-early", expected, "S21");
  }
}

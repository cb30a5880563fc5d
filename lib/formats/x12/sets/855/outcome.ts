import { searchKey } from "../../../../report/reference.ts";
import { compare, sum } from "../../../../values/decimal.ts";
import type { DataOf } from "../../definitions/structure.ts";
import { lineName } from "../../shared/items.ts";
import { effectOfPurpose } from "../../shared/purposes.ts";
import type { STRUCTURE } from "./structure.ts";

type Answer = DataOf<typeof STRUCTURE>;
type Line = NonNullable<Answer["lines"]>[number];
type LineAnswer = NonNullable<Line["answers"]>[number];

export interface Outcome {
  /** `acknowledged` is an answer that neither confirms the order nor finds fault with it. */
  state: "accepted" | "acknowledged" | "accepted with changes" | "on hold" | "answered unclearly" | "rejected";
  /** A line for each answer that is not a plain acceptance. */
  exceptions: string[];
  /** Where the bad news comes from the lines and not the heading, the first line that has some. */
  line?: string;
}

const ACCEPTED_AS_ORDERED: ReadonlySet<string | undefined> = new Set(["AD", "AK", "AP", "AT"]);
const NEITHER: ReadonlySet<string | undefined> = new Set(["AE", "NA"]);
const LINE_ACCEPTED: ReadonlySet<string | undefined> = new Set(["IA", "AA", "AC", "AR"]);
const LINE_REJECTED = /^(IR|ID|R\d)$/;

function answersOf({ answers = [], sublines = [] }: Line): LineAnswer[] {
  return [...answers, ...sublines.flatMap((subline) => subline.answers ?? [])];
}

function inWords({ status, quantity, unit, date, dates }: LineAnswer, ordered: string | undefined): string {
  const day = date ?? dates?.[0]?.date;
  const amount = quantity && `${quantity}${unit ? ` ${unit.code}` : ""}${ordered ? ` of ${ordered}` : ""}`;
  return [status?.meaning?.toLowerCase() ?? `status ${status?.code ?? "not given"}`, amount, day]
    .filter(Boolean)
    .join(", ");
}

/** What a later answer knows a line by. */
export function lineKey({ line, id1 }: Line): string {
  return searchKey(line ?? id1 ?? "").replace(/^0+(?=.)/, "") || "unnumbered";
}

/** Some sellers accept what they have in stock, and say nothing of the rest. */
function shortfallOf({ quantity, unit, answers = [] }: Line): string | undefined {
  const isComparable = answers.every((each) => each.quantity !== undefined && (each.unit ?? unit)?.code === unit?.code);
  if (quantity === undefined || answers.length === 0 || !isComparable) return undefined;
  const accepted = sum(answers.map((each) => each.quantity));
  return compare(accepted, quantity) < 0 ? `only ${accepted} of ${quantity} accepted` : undefined;
}

function exceptionsOf(line: Line, index: number): string[] {
  const name = lineName(line.line ?? "", index, line.id1 ?? "");
  const answers = answersOf(line).filter(({ status }) => !LINE_ACCEPTED.has(status?.code));
  const shortfall = answers.length === 0 && shortfallOf(line);
  if (shortfall) return [`${name}: ${shortfall}`];
  const priceOf = ({ status }: LineAnswer): string => {
    const price = line.prices?.[0]?.price ?? line.price;
    return status?.code === "IP" && price !== undefined ? `, at ${price}` : "";
  };
  return answers.map((answer) => `${name}: ${inWords(answer, line.quantity)}${priceOf(answer)}`);
}

/** The lines count as well as BAK02, because sellers send "no change" above lines that they reject. */
export function outcomeOf({ purpose, answer, lines = [] }: Answer): Outcome {
  const code = answer?.code;
  const exceptions = lines.flatMap(exceptionsOf);
  const isRejected = (line: Line): boolean =>
    line.answers?.every(({ status }) => LINE_REJECTED.test(status?.code ?? "")) ?? false;
  // A list of exceptions leaves out the lines that were accepted.
  const isAllRejected = code !== "AE" && lines.length > 0 && lines.every(isRejected);
  const first = lines.find((each, index) => exceptionsOf(each, index).length > 0);
  const line = first && lineKey(first);
  if (code?.startsWith("R") || effectOfPurpose(purpose?.code) === "cancels") return { state: "rejected", exceptions };
  if (isAllRejected) return { state: "rejected", exceptions, line };
  if (code === "AH") return { state: "on hold", exceptions };
  if (code === "AC" || exceptions.length > 0) return { state: "accepted with changes", exceptions, line };
  if (ACCEPTED_AS_ORDERED.has(code)) return { state: "accepted", exceptions };
  return { state: NEITHER.has(code) ? "acknowledged" : "answered unclearly", exceptions };
}

import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../../../fixed-width/layout.ts";
import type { Coded } from "../../../../report/report.ts";
import { QP30, type QT95 } from "./layouts.ts";

/** `record` names the record that it is about. A verdict on a whole bill or transaction has none. */
export type Message = DataOf<typeof QT95> & { record?: string };
export type Outcome = "accepted" | "accepted-with-warning" | "rejected" | "unclear";

export interface Verdict {
  result?: Message;
  outcome?: Outcome;
}

/** What was sent, with CBP's messages on whichever part they are about. */
export type Answered<Part> = Part extends readonly (infer Item)[]
  ? Answered<Item>[]
  : Part extends object
    ? keyof Part extends keyof Coded
      ? Part
      : { [Key in keyof Part]: Answered<Part[Key]> } & Verdict & { messages?: Message[] }
    : Part;

type Part = Verdict & { messages?: Message[] };

/** The transaction's own records, or one bill's, with every message among them. */
export interface Unit {
  data: Verdict;
  messages: Message[];
}

const REJECTION = "01";
const ACCEPTANCE = "02";
const WARNING = "03";

/** Ties each 95 record of a QT or WT to the record before it. The one that ends a bill or transaction is its verdict. */
export class Answers {
  readonly header: Unit;
  readonly bills: Unit[] = [];
  readonly #assembler: Assembler<unknown>;
  readonly #layout: Layout<Message>;
  #about: { name?: string; part: Part };
  #pending: Message | undefined;

  constructor(assembler: Assembler<unknown>, layout: Layout<Message>) {
    this.#assembler = assembler;
    this.#layout = layout;
    this.header = { data: assembler.data as Part, messages: [] };
    this.#about = { part: this.header.data };
  }

  add(record: string, line: number): void {
    this.#settle(this.bills.length > 0 && QP30.matches(record));
    if (this.#layout.matches(record)) {
      this.#pending = this.#assembler.read(this.#layout, record, line);
      this.#unit.messages.push(this.#pending);
      return;
    }
    const placed = this.#assembler.add(record, line);
    this.#about = { name: placed?.layout.name, part: placed?.data ?? this.#unit.data };
    if (placed?.layout === QP30) this.bills.push({ data: placed.data, messages: [] });
  }

  /** Sets the outcome of each bill and of the whole. */
  finish(): Outcome {
    this.#settle(true);
    const { header, bills } = this;
    let next: Unit | undefined;
    for (const bill of bills.toReversed()) {
      // A bill with no verdict of its own shares the next one.
      if (bill.data.result !== undefined) next = bill;
      bill.data.outcome = outcomeOf([...header.messages, ...bill.messages], next?.data.result);
    }
    const outcomes =
      bills.length > 0 ? bills.map(({ data }) => data.outcome) : [outcomeOf(header.messages, header.data.result)];
    const worst = (["rejected", "unclear", "accepted-with-warning"] as const).find((outcome) =>
      outcomes.includes(outcome),
    );
    header.data.outcome = worst ?? "accepted";
    return header.data.outcome;
  }

  get #unit(): Unit {
    return this.bills.at(-1) ?? this.header;
  }

  #settle(endsUnit: boolean): void {
    const message = this.#pending;
    if (message === undefined) return;
    this.#pending = undefined;
    const { name, part } = this.#about;
    if (endsUnit) {
      this.#unit.data.result = message;
      return;
    }
    message.record = name;
    part.messages ??= [];
    part.messages.push(message);
  }
}

function outcomeOf(messages: readonly Message[], verdict: Message | undefined): Outcome {
  const types = new Set([...messages, ...(verdict ? [verdict] : [])].map(({ type }) => type?.code));
  if (types.has(REJECTION)) return "rejected";
  const isWarned = types.delete(WARNING);
  const isAccepted = types.delete(ACCEPTANCE);
  if (types.size > 0 || !(isWarned || isAccepted)) return "unclear";
  return isWarned ? "accepted-with-warning" : "accepted";
}

import { Assembler, type PlacedRecord } from "../../fixed-width/assembler.ts";
import type { DataOf, Layout } from "../../fixed-width/layout.ts";
import { LENIENT } from "../../fixed-width/record.ts";
import type { DocumentContent } from "../../report/report.ts";
import { quote } from "../../report/text.ts";
import { containerCheckDigit } from "../../values/check-digits.ts";
import type { DocumentDraft, Output } from "../format.ts";
import { contentOf } from "./content.ts";
import type { FindingCode } from "./explain.ts";
import { CL1, CL2, ES1, EV1, N01, N02, N03, ODT, SC3 } from "./layouts.ts";
import { needsAction, noticesOf, type Remark } from "./notices.ts";
import { envelopeOutcomes, outcomesOf } from "./outcome.ts";
import {
  type AesData,
  type Answered,
  type Batch,
  type Exporter,
  type LineItem,
  type Party,
  SHIPMENT,
} from "./structure.ts";

/** One document: a shipment with AES's responses to it, or the responses to a batch or block itself. */
export class Transaction {
  readonly isShipment: boolean;
  readonly #batch: Batch | undefined;
  readonly #exporter: Exporter | undefined;
  readonly #line: number;
  readonly #assembler: Assembler<DataOf<typeof SHIPMENT>>;
  readonly #data: AesData;
  readonly #remarks: Remark[] = [];
  readonly #output: Output;
  #previous: PlacedRecord | undefined;

  constructor(
    scope: "shipment" | "envelope",
    batch: Batch | undefined,
    exporter: Exporter | undefined,
    line: number,
    output: Output,
  ) {
    this.isShipment = scope === "shipment";
    this.#batch = batch;
    this.#exporter = exporter;
    this.#line = line;
    this.#output = output;
    this.#assembler = new Assembler(SHIPMENT, LENIENT, output);
    this.#data = this.#assembler.data;
  }

  get isConcluded(): boolean {
    return this.#data.dispositions !== undefined;
  }

  add(record: string, line: number): void {
    this.#previous = this.#assembler.add(record, line);
  }

  /** An ES1 is a disposition if column 8 is filled, and otherwise a condition on the record before it. */
  addResponse(record: string, line: number, envelopeRecord: Layout | undefined): void {
    const response = this.#assembler.read(ES1, record, line);
    if (response.itn !== undefined) this.#data.itn ??= response.itn;
    if (response.disposition !== undefined) {
      this.#data.dispositions ??= [];
      this.#data.dispositions.push(response);
      this.#remarks.push({ response });
      return;
    }
    const layout = this.isShipment ? this.#previous?.layout : envelopeRecord;
    const owner: Answered = this.#previous?.data ?? this.#data;
    owner.conditions ??= [];
    owner.conditions.push(layout ? { record: layout.name, ...response } : response);
    this.#remarks.push({ response, about: this.isShipment ? this.#describePrevious() : layout?.title });
  }

  finish(): DocumentDraft {
    const data = this.#data;
    const batch = this.#batch;
    this.#assembler.finish();
    if (this.#exporter !== undefined) data.exporter = this.#exporter;
    if (this.isShipment) this.#check();
    const responses = this.#remarks.map(({ response }) => response);
    const type = batch?.application?.code ?? (data.dispositions?.[0]?.disposition?.code === "N" ? "XN" : "XT");
    const outcomes = this.isShipment ? outcomesOf(type, data, responses) : envelopeOutcomes(responses);
    const answer = { isShipment: this.isShipment, batch, data, outcomes, remarks: this.#remarks };
    return {
      type,
      line: this.#line,
      findings: this.#assembler.findings,
      notices: this.#output.isVerdictOnly && !outcomes.some(needsAction) ? [] : noticesOf(answer),
      content: (): DocumentContent => contentOf(answer),
    };
  }

  #check(): void {
    if (!this.isConcluded) {
      const message = "expected this shipment to end with an ES1 record giving its final disposition, found none";
      this.#assembler.report({
        severity: "warning",
        code: "aes.no-disposition" satisfies FindingCode,
        message,
        line: this.#line,
        column: 1,
      });
    }
    for (const transport of this.#data.transport ?? []) {
      const number = transport.equipmentNumber ?? "";
      const digit = /^[A-Z]{3}U\d{7}$/.test(number) ? containerCheckDigit(number) : undefined;
      if (digit === undefined || number.endsWith(digit)) continue;
      this.#assembler.report({
        severity: "warning",
        code: "aes.container-check-digit" satisfies FindingCode,
        message: `SC3 equipment number: expected the check digit ${digit} at its end, found ${quote(number)}`,
        ...this.#assembler.placeOf(transport, "equipmentNumber"),
      });
    }
  }

  /** The part of the shipment that a clerk must open to correct the last record. */
  #describePrevious(): string | undefined {
    if (this.#previous === undefined) return undefined;
    const { layout, data } = this.#previous;
    switch (layout) {
      case SC3: {
        const { equipmentNumber, transportReference } = data as DataOf<typeof SC3>;
        return words("transport detail", equipmentNumber ?? transportReference);
      }
      case N01:
      case N02:
      case N03:
        return words((data as Party).role?.meaning ?? "party", (data as Party).name);
      case CL1:
      case CL2:
        return describeLine(data);
      case ODT:
        return `${describeLine(this.#data.lineItems?.at(-1))}, DDTC license`;
      case EV1:
        return words(
          `${describeLine(this.#data.lineItems?.at(-1))}, used vehicle`,
          (data as DataOf<typeof EV1>).vehicleId,
        );
      default:
        return "shipment header";
    }
  }
}

function describeLine({ lineNumber, description }: LineItem = {}): string {
  return words("line item", lineNumber && String(Number(lineNumber)), description && `(${description})`);
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

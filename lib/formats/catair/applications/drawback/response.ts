import { type ReferenceKind, references } from "../../../../report/reference.ts";
import type { StateChange } from "../../../../report/report.ts";
import { entryReference } from "../../../../trade/customs/entry-number.ts";
import type { Block } from "../../application.ts";
import type { Finished, Transaction } from "../../shared/transactions.ts";
import { CONDITIONS } from "./condition-codes.ts";
import { drawbackNotices, type Outcome, outcomeOf } from "./notices.ts";
import { CONDITION, DISPOSITION, type DrawbackResponse, type Message, RESPONSE } from "./response-layouts.ts";

const CLAIM_REFERENCE = "E0 SUMM";

/** DX: CBP's answer to one claim, from its first E0 to its final E1. */
export function openResponse(block: Block): Transaction {
  const assembler = block.assemble(RESPONSE);
  let first: string | undefined;
  return {
    takes: (record) =>
      assembler.data.disposition === undefined && (!record.startsWith(CLAIM_REFERENCE) || record.trimEnd() === first),
    add(record, line): void {
      first ??= record.trimEnd();
      const placed = assembler.add(record, line);
      if (placed?.layout === CONDITION || placed?.layout === DISPOSITION) addMeaning(placed.data);
    },
    finish(): Finished {
      const response = assembler.finish();
      const claim = claimNumberOf(response);
      const outcome = outcomeOf(response);
      const notices = drawbackNotices(response, outcome, claim, block.transmittedOn);
      return {
        findings: assembler.findings,
        notices,
        content: () => ({
          summary: notices[0].message.replace(/\.$/, ""),
          data: response,
          references: references([
            ...mentions(response, claim),
            ["reference", response.claim?.brokerReference ?? response.disposition?.brokerReference],
          ]),
          states: statesOf(response, outcome, claim),
        }),
      };
    },
  };
}

function addMeaning(message: Message): void {
  const code = message.condition?.code;
  if (code === undefined || message.severity?.meaning === undefined) return;
  const meaning = CONDITIONS[message.severity.code + code];
  if (meaning !== undefined) message.condition = { code, meaning };
}

/** Any record may give it, and a rejected batch gives none. */
function claimNumberOf({ claim, disposition, conditions = [], parts = [] }: DrawbackResponse): string | undefined {
  const records = [disposition, claim, ...conditions, ...parts.flatMap((part) => part.conditions ?? [])];
  const named = records.find((record) => record?.filerCode && record.entryNumber);
  return entryReference(named?.filerCode, named?.entryNumber);
}

function* mentions(
  { parts = [] }: DrawbackResponse,
  claim: string | undefined,
): Generator<[ReferenceKind, string | undefined]> {
  yield ["entry", claim];
  for (const { filerCode, entryNumber } of parts) yield ["entry", entryReference(filerCode, entryNumber)];
}

function statesOf({ disposition }: DrawbackResponse, outcome: Outcome, claim: string | undefined): StateChange[] {
  if (claim === undefined || outcome === "unclear") return [];
  const version = disposition?.version;
  return [{ kind: "entry", id: claim, state: `drawback ${outcome}`, ...(version && { detail: `version ${version}` }) }];
}

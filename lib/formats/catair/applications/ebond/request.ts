import { Submission } from "../../../../fixed-width/rules.ts";
import type { Finding } from "../../../../report/finding.ts";
import type { Block } from "../../application.ts";
import type { Finished, Start, Transaction } from "../../shared/transactions.ts";
import { bondReferences, nameBond } from "./describe.ts";
import type { FindingCode } from "./explain.ts";
import { checkHeader } from "./header-rules.ts";
import { BOND, HEADER } from "./layouts.ts";
import { checkNotifyParties, checkParties, checkSureties } from "./party-rules.ts";
import { checkTransaction } from "./transaction-rules.ts";

const MOST_BONDS = 999;

/** eBond has its own codes for faults of sequence. */
const SEQUENCE_CODES: ReadonlyMap<string, string> = new Map([
  ["record.missing", "S01"],
  ["record.unknown", "S03"],
  ["record.out-of-order", "S71"],
]);
const REPEAT_CODES: ReadonlyMap<string, string> = new Map([
  ["12", "S62"],
  ["20", "S26"],
  ["30", "S66"],
  ["40", "S67"],
  ["46", "SR1"],
]);

/** CB: one bond, or one change to a bond. */
export function openRequest(block: Block, { ordinal }: Start): Transaction {
  const assembler = block.assemble(BOND);
  const submission = new Submission<FindingCode>(assembler);
  const idsByLine = new Map<number | undefined, string>();
  const withCbpCode = (finding: Finding): Finding => {
    const { code, line, cbpCode } = finding;
    const ours = code === "record.unexpected" ? REPEAT_CODES.get(idsByLine.get(line) ?? "") : SEQUENCE_CODES.get(code);
    return cbpCode === undefined && ours !== undefined ? { ...finding, cbpCode: ours } : finding;
  };
  return {
    takes: (record) => !HEADER.matches(record),
    add(record, line): void {
      idsByLine.set(line, record.slice(0, 2));
      submission.add(record, line);
    },
    finish(): Finished {
      const bond = assembler.finish();
      checkHeader(bond, submission, block);
      checkNotifyParties(bond, submission, block);
      checkTransaction(bond, submission);
      checkParties(bond, submission);
      checkSureties(bond, submission);
      if (ordinal > MOST_BONDS) {
        const message = `expected at most ${MOST_BONDS} bonds in a block, found more. Send the rest in another batch.`;
        submission.errors.record(bond, "record.too-many", message, "S02");
      }
      return {
        findings: assembler.findings.map(withCbpCode),
        notices: [],
        content: () => ({
          summary: `To CBP: ${nameBond(bond)}`,
          occurredAt: bond.executionDate,
          data: bond,
          references: bondReferences(bond),
        }),
      };
    },
  };
}

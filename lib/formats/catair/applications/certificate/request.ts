import { isGiven, Submission } from "../../../../fixed-width/rules.ts";
import { references } from "../../../../report/reference.ts";
import type { Block } from "../../application.ts";
import type { Finished, Start, Transaction } from "../../shared/transactions.ts";
import { BY_DATE, BY_NUMBER } from "./codes.ts";
import { nameQuery } from "./describe.ts";
import type { FindingCode } from "./explain.ts";
import { type CertificateQuery, QUERY, REQUEST } from "./layouts.ts";

const MOST_QUERIES = 99;

/** EC: one C1 record. CBP answers each by itself. */
export function openRequest(block: Block, { ordinal }: Start): Transaction {
  const assembler = block.assemble(QUERY);
  const submission = new Submission<FindingCode>(assembler);
  return {
    takes: (record) => !REQUEST.matches(record),
    add: (record, line) => submission.add(record, line),
    finish(): Finished {
      const query = assembler.finish();
      checkCriteria(query, submission);
      checkRanges(query, submission);
      if (ordinal > MOST_QUERIES) {
        const message = `expected at most ${MOST_QUERIES} C1 records, found more. CBP answers none of them until the rest go in another batch.`;
        submission.errors.record(query, "record.too-many", message, "L65");
      }
      return {
        findings: assembler.findings.map((finding) =>
          finding.code === "record.missing" ? { ...finding, cbpCode: "L64" } : finding,
        ),
        notices: [],
        content: () => ({
          summary: `To CBP: ${nameQuery(query)}`,
          data: query,
          references: references([
            ["certificate", query.startDocumentNumber],
            ["certificate", query.endDocumentNumber],
          ]),
        }),
      };
    },
  };
}

function checkCriteria(query: CertificateQuery, { errors, warnings }: Submission<FindingCode>): void {
  const requestType = query.requestType?.code;
  if (query.importerNumber !== undefined && !/^[A-Z\d* -]+$/.test(query.importerNumber)) {
    errors.field(query, "importerNumber", "field.bad-character", "capital letters, digits and hyphens only");
  }
  if (requestType === BY_DATE) {
    errors.require(query, "startDate", "in a query by date", "L69");
    warnings.forbid(query, "startDocumentNumber", "in a query by date");
    warnings.forbid(query, "endDocumentNumber", "in a query by date");
  }
  if (requestType === BY_NUMBER) errors.require(query, "startDocumentNumber", "in a query by document number", "L70");
  if (requestType === BY_NUMBER && !isGiven(query, "endDocumentNumber")) return;
  errors.require(query, "documentType", "unless the query is for one document number", "L71");
  if (query.documentType !== undefined && query.documentType.meaning === undefined) {
    errors.field(query, "documentType", "field.unknown-code", "1 or 2", "L72");
  }
}

function checkRanges(query: CertificateQuery, { errors }: Submission<FindingCode>): void {
  const { requestType, startDate, endDate, startDocumentNumber: first, endDocumentNumber: last } = query;
  if (requestType?.code === BY_DATE && startDate && endDate && endDate < startDate) {
    errors.field(query, "endDate", "certificate.range-backwards", `the start date, ${startDate}, or later`, "L77");
  }
  if (requestType?.code === BY_NUMBER && first && last && runsBackwards(first, last)) {
    errors.field(query, "endDocumentNumber", "certificate.range-backwards", `${first} or a later number`, "L77");
  }
}

/** CBP does not say whether letters sort before digits, so only numbers of one shape are compared. */
function runsBackwards(first: string, last: string): boolean {
  const shapeOf = (number: string): string => number.replace(/\d/g, "0").replace(/[A-Z]/g, "A");
  return last < first && shapeOf(first) === shapeOf(last);
}

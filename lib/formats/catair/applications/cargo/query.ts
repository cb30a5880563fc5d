import { Submission, type SubmissionOptions } from "../../../../fixed-width/rules.ts";
import { merged, sequence } from "../../../../fixed-width/structure.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { airWaybillSubject, billSubject, entrySubject, inBondSubject } from "../../../../trade/customs/subject.ts";
import type { Block, BlockReader } from "../../application.ts";
import { type CargoQuery, QUERY } from "./query-layout.ts";
import { checkQuery } from "./query-rules.ts";

const STRUCTURE = sequence([merged(QUERY)]);
/** Which end of its field a number stands at matters here, so messages show the spaces. */
const WITH_PADDING: SubmissionOptions = { quoted: (columns) => columns };

/** Each record is a query of its own, so one bad query rejects no other. */
export function readQueries(block: Block): BlockReader {
  return {
    add(record, line): void {
      const assembler = block.assemble(STRUCTURE);
      const isQuery = assembler.add(record, line) !== undefined;
      const data = assembler.finish();
      if (isQuery) checkQuery(data, record, new Submission(assembler, WITH_PADDING), block.filerCode);
      block.emit({ line, findings: assembler.findings, notices: [], content: () => contentOf(data) });
    },
    end: (): void => undefined,
  };
}

function contentOf(data: CargoQuery): DocumentContent<CargoQuery> {
  const subjects = [
    entrySubject(data.filerCode, data.entryNumber),
    inBondSubject(data.inBondNumber),
    billSubject({ masterBillIssuer: data.billIssuer, masterBillNumber: data.billNumber }),
    airWaybillSubject(data.airWaybillNumber, data.houseAirWaybillNumber),
  ].filter((subject) => subject !== undefined);
  return {
    summary: `Query about ${subjects.map(({ name }) => name).join(" and ") || "nothing"}`,
    data,
    references: references(subjects.flatMap(({ mentions }) => mentions)),
  };
}

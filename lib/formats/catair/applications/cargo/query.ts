import { merged, sequence } from "../../../../fixed-width/structure.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { airWaybillSubject, billSubject, entrySubject, inBondSubject } from "../../../../trade/customs/subject.ts";
import type { Block, BlockReader } from "../../application.ts";
import { type CargoQuery, QUERY } from "./query-layout.ts";
import { queryFindings } from "./query-rules.ts";

const STRUCTURE = sequence([merged(QUERY)]);

/** Each record is a query of its own, so one bad query rejects no other. */
export function readQueries(block: Block): BlockReader {
  return {
    add(record, line): void {
      const assembler = block.assemble(STRUCTURE);
      const isQuery = assembler.add(record, line) !== undefined;
      const data = assembler.finish();
      if (isQuery) for (const finding of queryFindings(data, record, line, block.filerCode)) assembler.report(finding);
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

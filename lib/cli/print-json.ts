import { readDocumentsAs, type SecondReading } from "../reading/read.ts";
import { REPORT_SCHEMA_VERSION } from "../report/report.ts";
import { Spool } from "../store/spool.ts";
import type { Printer } from "./printer.ts";

/** Characters that JSON may leave unescaped, but that a terminal obeys or a script takes for a line end. */
const ACTIVE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** V8 gives a much longer string memory of its own, which is slow to get and slow to be freed. */
const WRITTEN_AT_ONCE = 32 * 1024;

/** JSON that is safe on one line of a terminal. */
export function toJson(value: unknown): string {
  return escapeForTerminal(JSON.stringify(value));
}

export function escapeForTerminal(json: string): string {
  return json.replace(ACTIVE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Prints a file's report on one line as it is read. Acknowledgements come last in it, so they are put by until then. */
export async function printJsonReport(
  out: Printer,
  reading: SecondReading,
  onDocuments: (count: number) => void,
): Promise<void> {
  const { file, format, status, fileFindings } = reading.verdict;
  const acknowledgements = new Spool();
  let documents = 0;
  await out.write(
    `${toJson({ schemaVersion: REPORT_SCHEMA_VERSION, file, format, status }).slice(0, -1)},"documents":[`,
  );
  try {
    for await (const batch of readDocumentsAs(reading, toJson)) {
      let text = "";
      for (const document of batch.documents) {
        text += `${documents++ > 0 ? "," : ""}${document}`;
        if (text.length < WRITTEN_AT_ONCE) continue;
        await out.write(text);
        text = "";
      }
      await out.write(text);
      if (out.isClosed) return;
      onDocuments(documents);
      if (batch.acknowledgements.length === 0) continue;
      await acknowledgements.write(Buffer.from(listItems(batch.acknowledgements, acknowledgements.size > 0)));
    }
    await out.write(`],"findings":${toJson(fileFindings)},"acknowledgements":[`);
    for await (const chunk of acknowledgements.source(file).open()) await out.write(chunk);
    await out.write("]}");
  } finally {
    await acknowledgements.close();
    // Even after a failure, so that the next file's report has its own line.
    await out.write("\n");
  }
}

function listItems(items: readonly object[], followsOthers: boolean): string {
  return items.length === 0 ? "" : (followsOthers ? "," : "") + toJson(items).slice(1, -1);
}

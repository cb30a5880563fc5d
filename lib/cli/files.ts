import { summarise } from "../operations/files.ts";
import { type FileFilter, listFiles } from "../store/files.ts";
import { EXIT } from "./exit.ts";
import { shortTime } from "./layout.ts";
import { toJson } from "./print-json.ts";
import { noteUnknownPartner, type StackFlags, withSession } from "./session.ts";
import { printTable } from "./table.ts";

const ROWS_SHOWN = 100;

export function filesCommand(flags: StackFlags & FileFilter & { limit?: number }): Promise<number> {
  const limit = flags.limit ?? (flags.json ? Number.POSITIVE_INFINITY : ROWS_SHOWN);
  return withSession(flags, {}, async ({ stack, config, out }) => {
    noteUnknownPartner(config, flags.partner);
    const rows: string[][] = [];
    let count = 0;
    for await (const record of listFiles(stack, flags)) {
      if (++count > limit || out.isClosed) break;
      const summary = summarise(record);
      const { fileId, receivedAt, partner, format, status, documents, actions, file } = summary;
      if (flags.json) await out.write(`${toJson(summary)}\n`);
      else
        rows.push([
          fileId,
          shortTime(receivedAt),
          partner,
          format,
          status,
          String(documents?.accepted ?? ""),
          String(actions || ""),
          file,
        ]);
    }
    if (flags.json) return EXIT.accepted;
    if (count === 0) await out.write('No files to list. "tradedrop run FILE" drops one.\n');
    else
      await printTable(out, ["ID", "RECEIVED (UTC)", "PARTNER", "FORMAT", "STATUS", "STORED", "ACTIONS", "FILE"], rows);
    if (count > limit) await out.write("There are more: raise --limit, or narrow the dates.\n");
    return EXIT.accepted;
  });
}

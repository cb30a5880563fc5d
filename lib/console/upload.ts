import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Busboy } from "@fastify/busboy";
import type { Source } from "../intake/source.ts";
import { LIMITS } from "../report/limits.ts";
import type { Spool } from "../store/spool.ts";
import { Problem } from "./problem.ts";

const FORM_LIMITS = { files: 1, fields: 8, fieldSize: 8192 };
/** Lambda takes a request of 6 MB, and base64 makes a file a third larger. */
const HOSTED_FILE_BYTES = 4 * 1024 * 1024;

interface UploadLimit {
  bytes: number;
  advice: string;
}

export function uploadLimit(isHosted: boolean): UploadLimit {
  const bytes = isHosted ? HOSTED_FILE_BYTES : LIMITS.fileBytes;
  const remedy = isHosted ? 'Zip it, or use "tradedrop check".' : "Check it in parts.";
  return { bytes, advice: `The limit is ${bytes >> 20} MiB. ${remedy}` };
}

export interface Upload {
  fields: Map<string, string>;
  file?: Source;
}

/** Reads a multipart form through a spool. The platform's own parser would hold the whole file in memory. */
export async function readUpload(
  { headers, body }: Request,
  spool: Spool,
  limit: UploadLimit = uploadLimit(false),
): Promise<Upload> {
  const fields = new Map<string, string>();
  let file: { name: string; stream: Readable & { truncated: boolean }; spooled: Promise<void> } | undefined;
  try {
    const form = new Busboy({
      headers: { "content-type": headers.get("Content-Type") ?? "" },
      limits: { ...FORM_LIMITS, fileSize: limit.bytes },
    });
    const giveUp = (error: Error): void => void form.destroy(error);
    form.on("field", (name, value) => fields.set(name, value));
    form.on("fieldsLimit", () => giveUp(new Error("Too many fields")));
    form.on("file", (_field, stream, name) => {
      const spooled = pipeline(stream, async (chunks) => {
        for await (const chunk of chunks) await spool.write(chunk);
      });
      file = { name, stream, spooled: spooled.catch(giveUp) };
    });
    await pipeline(body ?? [], form);
    await file?.spooled;
  } catch (error) {
    // A full disk is not the form's fault.
    if ((error as NodeJS.ErrnoException).syscall === "write") throw error;
    throw new Problem(400, "The upload could not be read", "It was cut off or is not a form. Choose the file again.");
  }
  if (file?.stream.truncated) throw new Problem(413, "The file is too large", limit.advice);
  return { fields, file: file?.name ? spool.source(file.name.replaceAll("%22", '"')) : undefined };
}

import type { Finding } from "../report/finding.ts";
import { Refusal } from "../report/limits.ts";
import { decoderFor } from "./encodings.ts";
import { PaddingStripper } from "./padding.ts";
import { CHUNK_BYTES, type Source } from "./source.ts";

export interface DecodedText {
  /** The start of the text, for detection. */
  head: string;
  headBytes: Uint8Array;
  /** All of the text, the head included. */
  chunks: AsyncIterable<string>;
  /** Whether characters beyond ASCII have so far come as one byte each. */
  isSingleByte(): boolean;
  close(): Promise<void>;
}

interface Block {
  bytes: Buffer;
  isLast: boolean;
}

/** Turns a file into text, whatever its encoding. Line ends and other control characters stay: X12 may delimit by them. */
export async function decode(source: Source, report: (finding: Finding) => void): Promise<DecodedText> {
  const blocks = blocksOf(source);
  const first = (await blocks.next()).value as Block;
  // Findings wait until a format reads the text: remarks on the encoding of a PDF would only mislead.
  const repairs: Finding[] = [];
  const decoder = decoderFor(first.bytes, (finding) => repairs.push(finding));
  const padding = new PaddingStripper();
  const textOf = ({ bytes, isLast }: Block): string => padding.strip(decoder.decode(bytes, isLast), isLast);

  const head = textOf(first);
  if (first.isLast && head.trim() === "") {
    const state = first.bytes.length === 0 ? "is empty" : "is empty but for blank space or padding";
    throw new Refusal("file.empty", `The file ${state}. Ask the sender to send it again.`);
  }

  async function* chunks(): AsyncIterable<string> {
    for (const repair of repairs.splice(0)) report(repair);
    yield head;
    for await (const block of blocks) {
      const text = textOf(block);
      for (const repair of repairs.splice(0)) report(repair);
      yield text;
    }
    if (padding.hasStripped) report(PADDING_IGNORED);
  }
  return {
    head,
    headBytes: first.bytes,
    chunks: chunks(),
    isSingleByte: () => decoder.isSingleByte,
    close: async () => void (await blocks.return(undefined)),
  };
}

const PADDING_IGNORED: Finding = {
  severity: "info",
  code: "file.padding",
  message: "NUL padding, a Ctrl-Z or a repeated byte-order mark stood outside the records, and was ignored.",
};

/** Blocks of one size, so that nothing depends on how the source cuts its bytes. The last is shorter, and may be empty. */
async function* blocksOf(source: Source): AsyncGenerator<Block> {
  let block = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for await (const chunk of source.open()) {
    if (filled === 0 && chunk.length === CHUNK_BYTES) {
      yield { bytes: Buffer.from(chunk.buffer, chunk.byteOffset, CHUNK_BYTES), isLast: false };
      continue;
    }
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + CHUNK_BYTES - filled);
      block.set(part, filled);
      filled += part.length;
      at += part.length;
      if (filled < CHUNK_BYTES) continue;
      yield { bytes: block, isLast: false };
      block = Buffer.allocUnsafe(CHUNK_BYTES);
      filled = 0;
    }
  }
  yield { bytes: block.subarray(0, filled), isLast: true };
}

import type { RunKey } from "../store/keys.ts";
import { readEvents, watchedAmong } from "../store/mentions.ts";
import { inBatches, inParallel } from "../store/parallel.ts";
import { NO_PARTNER } from "../store/partner-of.ts";
import type { TouchedPage } from "../store/pending.ts";
import type { Stack } from "../store/stack.ts";
import { Visibility } from "../store/visibility.ts";
import type { SubjectName } from "./case-reader.ts";
import { awaitedKeys, subjectOfFile } from "./rejected-file.ts";
import { isOpening } from "./subjects.ts";

const KEYS_PER_CALL = 100;

/** The subjects, of any partner, whose items one page of a committed file's news may have changed. */
export async function subjectsTouched(
  stack: Stack,
  file: RunKey & { partner: string },
  page: TouchedPage,
): Promise<SubjectName[]> {
  const { partner } = file;
  const watchedOf = async (keys: readonly string[]): Promise<string[]> =>
    (await inParallel(inBatches(keys, KEYS_PER_CALL), (some) => watchedAmong(stack, some))).flatMap((found) => [
      ...found,
    ]);
  const anyDocument = awaitedKeys.anyDocument(partner);
  const watched = await watchedOf([anyDocument, ...page.keys]);
  if (watched.includes(anyDocument)) {
    const keyOf = (typeAndKey: string): string => {
      const space = typeAndKey.lastIndexOf(" ");
      return awaitedKeys.document(partner, typeAndKey.slice(0, space), typeAndKey.slice(space + 1));
    };
    watched.push(...(await watchedOf(page.documentKeys.map(keyOf))));
  }
  const visibility = new Visibility(stack, file);
  const watchers = await inParallel(
    watched.filter((key) => key !== anyDocument),
    async (key) =>
      (await readEvents(stack, key, visibility)).filter((event) => isOpening(event) || event.effect === "watch"),
  );
  // A file that lay in no partner's folder is replayed under the partner that was added for it.
  const isStray = !file.run.startsWith("1-") && page.subjects.includes(subjectOfFile(file.fileId));
  const stray = isStray ? [{ partner: NO_PARTNER, subject: subjectOfFile(file.fileId) }] : [];
  return [
    ...stray,
    ...page.subjects.map((subject) => ({ partner, subject })),
    ...watchers.flat().map(({ partner, subject }) => ({ partner, subject })),
  ];
}

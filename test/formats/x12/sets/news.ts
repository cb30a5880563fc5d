import type { Document } from "../../../../lib/report/report.ts";

/** What a document does to the list, as `effect subject topic`. */
export function changes({ notices }: Document): string[] {
  return notices.flatMap(({ items = [] }) =>
    items.map(({ effect, subject, topic }) => `${effect} ${subject} ${topic}`),
  );
}

export function opened(document: Document): string[] {
  return changes(document).filter((change) => change.startsWith("open"));
}

export function numbers({ references }: Document): string[] {
  return references.map(({ kind, value }) => `${kind} ${value}`);
}

/** The findings that someone is told of. */
export function complaints({ findings }: Document): string[] {
  return findings.filter(({ severity }) => severity !== "info").map(({ severity, code }) => `${severity} ${code}`);
}

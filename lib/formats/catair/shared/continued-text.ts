/** Joins free text that runs over several records. Each piece is a whole field, spaces and all, so a cut word mends. */
export function joinContinued(records: readonly string[], start: number, end: number): string | undefined {
  const pieces = records.map((record) => record.slice(start - 1, end).padEnd(end - start + 1));
  return pieces.join("").replace(/\s+/g, " ").trim() || undefined;
}

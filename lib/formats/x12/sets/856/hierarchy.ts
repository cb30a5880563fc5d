/** Real notices have five or six. A tree thousands deep could not be written as JSON. */
export const DEEPEST_LEVEL = 50;

export interface Link {
  /** The index of the level that this one is under. */
  parent?: number;
  fault?: "no-parent" | "too-deep";
  isRepeatedId: boolean;
}

/** Some senders pad HL01 with zeros and not HL02. */
function keyOf(id: string = ""): string {
  return id.replace(/^0+(?=\d)/, "");
}

/** A parent must come before its children, which also rules out circles. A parent of 0 is a way to say "none". */
export function linksOf(levels: readonly { id?: string; parentId?: string }[]): Link[] {
  const seen = new Map<string, { index: number; depth: number }>();
  return levels.map(({ id, parentId }, index): Link => {
    const [key, parentKey] = [keyOf(id), keyOf(parentId)];
    const parent = parentKey === "" ? undefined : seen.get(parentKey);
    const isRepeatedId = key !== "" && seen.has(key);
    const fits = parent !== undefined && parent.depth < DEEPEST_LEVEL;
    seen.set(key, { index, depth: fits ? parent.depth + 1 : 1 });
    if (fits) return { parent: parent.index, isRepeatedId };
    if (parent !== undefined) return { fault: "too-deep", isRepeatedId };
    return parentKey === "" || parentKey === "0" ? { isRepeatedId } : { fault: "no-parent", isRepeatedId };
  });
}

/** Hangs each level under its parent, and gives those that have none. */
export function treeOf<Level extends { id?: string; parentId?: string; levels?: Level[] }>(
  levels: readonly Level[],
): Level[] {
  const top: Level[] = [];
  for (const [index, link] of linksOf(levels).entries()) {
    const parent = link.parent === undefined ? undefined : levels[link.parent];
    if (parent !== undefined) parent.levels ??= [];
    (parent?.levels ?? top).push(levels[index] as Level);
  }
  return top;
}

export interface Taken<Item> {
  items: Item[];
  hasMore: boolean;
}

/** The first items of a list, which is read only far enough to know whether there are more. */
export async function take<Item>(list: AsyncIterable<Item>, count: number): Promise<Taken<Item>> {
  const items: Item[] = [];
  for await (const item of list) {
    if (items.length === count) return { items, hasMore: true };
    items.push(item);
  }
  return { items, hasMore: false };
}

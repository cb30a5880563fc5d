/** Makes one list of several that are each in order. It reads only as far as the caller does. */
export async function* merge<Item>(
  lists: AsyncGenerator<Item>[],
  isBefore: (a: Item, b: Item) => boolean,
): AsyncGenerator<Item> {
  const heads = await Promise.all(lists.map(async (list) => ({ list, next: await list.next() })));
  for (;;) {
    const open = heads.filter(({ next }) => !next.done);
    if (open.length === 0) return;
    const first = open.reduce((best, head) => (isBefore(head.next.value, best.next.value) ? head : best));
    yield first.next.value;
    first.next = await first.list.next();
  }
}

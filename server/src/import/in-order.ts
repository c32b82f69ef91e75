/** Works on up to `limit` items at once, and yields the results in the items' order. */
export async function* mapInOrder<Item, Output>(
  items: AsyncIterable<Item>,
  limit: number,
  work: (item: Item) => Promise<Output>,
): AsyncGenerator<Output> {
  const pending: Promise<Output>[] = [];
  for await (const item of items) {
    const result = work(item);
    // A failure surfaces in its turn. Until then it must not count as unhandled.
    result.catch(() => {});
    pending.push(result);
    if (pending.length >= limit) yield* pending.splice(0, 1);
  }
  yield* pending;
}

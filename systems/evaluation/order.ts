/** Lists of numbers end to end: list `i` is `items[first[i] .. first[i + 1]]`. */
export interface Lists {
  first: Int32Array;
  items: Int32Array;
}

/** For each list, the lists that name it. An item names list `item - base`, or none if it is less. */
export function invert(lists: Lists, base: number): Lists {
  const count = lists.first.length - 1;
  const first = new Int32Array(count + 1);
  for (let i = 0; i < lists.items.length; i++) {
    if (lists.items[i] >= base) first[lists.items[i] - base + 1]++;
  }
  for (let list = 0; list < count; list++) first[list + 1] += first[list];
  const items = new Int32Array(first[count]);
  const next = first.slice();
  for (let list = 0; list < count; list++) {
    for (let i = lists.first[list]; i < lists.first[list + 1]; i++) {
      if (lists.items[i] >= base) items[next[lists.items[i] - base]++] = list;
    }
  }
  return { first, items };
}

/**
 * Kahn's algorithm, a level at a time. The nodes of a level do not read each other, so sorting it
 * by kind makes the runs that the evaluator takes in batches. `readers` and `order` hold
 * positions in `nodes`.
 */
export function sortTopologically(
  nodes: Int32Array,
  kinds: Uint16Array,
  readers: Lists,
): Record<"order" | "runEnds", Int32Array> {
  const waitingFor = new Int32Array(nodes.length);
  for (let i = 0; i < readers.items.length; i++) waitingFor[readers.items[i]]++;
  const order = new Int32Array(nodes.length);
  const runEnds = new Int32Array(nodes.length);
  const kindAt = (step: number): number => kinds[nodes[order[step]]];
  // A kind and a position in one number, which sorts far quicker than a comparison function does.
  const keys = new Float64Array(nodes.length);
  let count = 0;
  for (let position = 0; position < nodes.length; position++) {
    if (waitingFor[position] === 0) order[count++] = position;
  }
  for (let start = 0; start < count; ) {
    const end = count;
    if (end - start > 1) {
      for (let step = start; step < end; step++) keys[step] = kindAt(step) * 2 ** 32 + order[step];
      keys.subarray(start, end).sort();
      for (let step = start; step < end; step++) order[step] = keys[step] >>> 0;
    }
    for (let step = end - 1; step >= start; step--) {
      const continues = step + 1 < end && kindAt(step) === kindAt(step + 1);
      runEnds[step] = continues ? runEnds[step + 1] : step + 1;
    }
    for (; start < end; start++) {
      const source = order[start];
      for (let i = readers.first[source]; i < readers.first[source + 1]; i++) {
        if (--waitingFor[readers.items[i]] === 0) order[count++] = readers.items[i];
      }
    }
  }
  if (count < nodes.length) throw new Error("The wiring holds a loop, which the rules forbid.");
  return { order, runEnds };
}

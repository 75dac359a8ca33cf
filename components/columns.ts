type Column = Float64Array | Int32Array | Uint32Array | Uint16Array | Uint8Array;

/** Entity numbers start at 1, so a zeroed column means "none" throughout. */
export const NO_ENTITY = 0;

export function grown<T extends Column>(column: T, length: number): T {
  const larger = new (column.constructor as new (length: number) => T)(length);
  larger.set(column);
  return larger;
}

/** Replaces each typed array of a store with a longer one. Never keep a column across this. */
export function growStore(store: object, capacity: number): void {
  const columns = store as Record<string, unknown>;
  for (const [name, column] of Object.entries(columns)) {
    if (ArrayBuffer.isView(column)) columns[name] = grown(column as Column, capacity);
    // Written far past its end, a plain array would turn into a slow dictionary.
    else if (Array.isArray(column)) column.length = capacity;
  }
}

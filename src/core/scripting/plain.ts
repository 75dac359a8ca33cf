/** Data across the border of Lua. It is always copied, so no JavaScript object ever gets in. */

import { LuaType, type LuaWasm } from "wasmoon";

export type Plain =
  | undefined
  | null
  | boolean
  | number
  | string
  | readonly Plain[]
  | { readonly [key: string]: Plain };

const DEEPEST = 32;
/** Tables may share their parts, so a copy can be far larger than the original. */
const LARGEST_COPY = 32_000_000;
const VALUE_SIZE = 64;

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function pushPlain(lua: LuaWasm, L: number, value: Plain): void {
  lua.lua_checkstack(L, 3);
  if (typeof value === "boolean") lua.lua_pushboolean(L, Number(value));
  else if (typeof value === "string") {
    const text = lua.module.stringToNewUTF8(value);
    const size = lua.module.lengthBytesUTF8(value);
    lua.module.ccall("lua_pushlstring", null, ["number", "number", "number"], [L, text, size]);
    lua.module._free(text);
  } else if (typeof value === "number") {
    if (Number.isSafeInteger(value)) lua.lua_pushinteger(L, BigInt(value));
    else lua.lua_pushnumber(L, value);
  } else if (typeof value === "object" && value !== null) {
    lua.lua_createtable(L, 0, 0);
    for (const [key, member] of Object.entries(value)) {
      pushPlain(lua, L, Array.isArray(value) ? Number(key) + 1 : key);
      pushPlain(lua, L, member);
      lua.lua_rawset(L, -3);
    }
  } else lua.lua_pushnil(L);
}

export function readText(lua: LuaWasm, L: number, index: number): string {
  const { module } = lua;
  const start = module.ccall(
    "lua_tolstring",
    "number",
    ["number", "number", "number"],
    [L, index, 0],
  );
  return decoder.decode(module.HEAPU8.subarray(start, start + Number(lua.lua_rawlen(L, index))));
}

/**
 * Copies the stack from `first` up, without running any Lua. A table with the keys 1 to n, or with
 * none, becomes an array. Functions and coroutines become nil. The bytes of text come out of
 * `allowance`, since the app may keep every copy.
 */
export function readPlain(
  lua: LuaWasm,
  L: number,
  first: number,
  allowance: { text: number },
): Plain[] {
  let size = 0;

  function read(index: number, depth: number): Plain {
    const type = lua.lua_type(L, index);
    const length = type === LuaType.String ? Number(lua.lua_rawlen(L, index)) : 0;
    allowance.text -= length;
    if (allowance.text < 0) throw new RangeError("The script has passed on too much text.");
    size += VALUE_SIZE;
    if (size > LARGEST_COPY) throw new RangeError("This value is too large to leave Lua.");
    if (type === LuaType.Boolean) return lua.lua_toboolean(L, index) !== 0;
    if (type === LuaType.Number) return lua.lua_tonumberx(L, index, null);
    if (type === LuaType.String) return readText(lua, L, index);
    return type === LuaType.Table ? readTable(index, depth) : undefined;
  }

  function readTable(index: number, depth: number): Plain {
    if (depth > DEEPEST || !lua.lua_checkstack(L, 3)) {
      throw new RangeError("This table holds itself, or is nested too deeply.");
    }
    const members = new Map<Plain, Plain>();
    lua.lua_pushnil(L);
    while (lua.lua_next(L, index)) {
      const top = lua.lua_gettop(L);
      members.set(read(top - 1, depth + 1), read(top, depth + 1));
      lua.lua_settop(L, top - 1);
    }
    const places = Array.from(members, (_, i) => i + 1);
    const isList = places.every((place) => members.has(place));
    return isList ? places.map((place) => members.get(place)) : Object.fromEntries(members);
  }

  return Array.from({ length: lua.lua_gettop(L) - first + 1 }, (_, i) => read(first + i, 0));
}

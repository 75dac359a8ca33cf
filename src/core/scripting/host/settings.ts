/** Changing a node's settings by name, held to the same rules as a scene file. */

import { verbatim } from "../../../../components/message.ts";
import type { Settings, TransformState } from "../../../../components/settings.ts";
import { stateOf } from "../../../../systems/nodes/transforms/edit.ts";
import { UserError } from "../../../base/errors.ts";
import { Fields } from "../../files/scene/fields.ts";
import { stringify } from "../../files/scene/json.ts";
import { codecFor } from "../../files/scene/settings-codec.ts";
import type { Plain } from "../plain.ts";
import { flag, number, numbers, table, text } from "./arguments.ts";

function changedMember(current: object, key: string, value: Plain): unknown {
  if (key === "family" || !Object.hasOwn(current, key)) {
    throw new TypeError(`This node has no setting "${key}".`);
  }
  const members = current as Record<string, unknown>;
  const old = members[key];
  if (key === "cells" || key === "stored") {
    if (value === false) return null;
    if (key === "cells") return numbers(value, 16);
    if (Array.isArray(members.value)) return numbers(value, members.value.length);
    return changed({ ...stateOf(current as TransformState), cells: null }, value);
  }
  if (Array.isArray(old)) return numbers(value, old.length);
  if (typeof old === "boolean") return flag(value);
  return typeof old === "number" ? number(value) : text(value);
}

function changed<T extends object>(current: T, changes: Plain): T {
  const members = Object.entries(table(changes)).map(([key, value]) => [
    key,
    changedMember(current, key, value),
  ]);
  return { ...current, ...Object.fromEntries(members) };
}

export function withChanges(settings: Settings, changes: Plain): Settings {
  const { family } = settings;
  if (["placeholder", "script"].includes(family)) {
    throw new TypeError("This node has no settings to change.");
  }
  const wanted = changed(settings, changes);
  if (["transform", "value", "operator"].includes(family)) return wanted;
  const codec = codecFor(wanted);
  const { node, own = {} } = codec.write(wanted, "");
  const [nodeFields, ownFields] = [node, own].map(
    (written) =>
      new Fields(JSON.parse(stringify(written)), verbatim("The node"), (complaint) => {
        throw new UserError(complaint);
      }),
  );
  return codec.read(wanted, nodeFields, ownFields, {});
}

import { NO_ENTITY } from "../../../../components/columns.ts";
import { type Message, msg } from "../../../../components/message.ts";
import { Side } from "../../../../components/wiring.ts";
import { linkInto } from "../../../../systems/graph/pins.ts";
import { type PinRef, pinSpec } from "../../../../systems/graph/rules.ts";
import { flowsLeft, pathBetween, pinAnchor, pinRefOf } from "../../../../systems/layout/wires.ts";
import { isAnnotation } from "../../../../systems/nodes/annotations.ts";
import { exposePin, takesNewPin } from "../../../core/editing/routing.ts";
import { firstFreePin, joinPins, refusalsFor } from "../../../core/editing/wiring.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import type { Hit } from "../hit.ts";
import { openWiredSearch } from "../popups/add.ts";
import type { Gesture } from "./gesture.ts";

/** What lies under the loose end of a wire. */
type Landing =
  | { readonly on: "pin"; readonly pin: PinRef }
  | { readonly on: "refusal"; readonly reason: Message }
  | { readonly on: "boundary" }
  | { readonly on: "origin" }
  | { readonly on: "nothing" };

/** Draws a new wire from a pin, or picks up the one that is plugged into it. */
export function draggingWire(context: WorkspaceContext, pressed: PinRef): Gesture {
  const { editor } = context;
  const edit = editor.begin("Wire");
  const { world } = edit;
  const link =
    pressed.side === Side.Input ? linkInto(world, pressed.node, pressed.index) : NO_ENTITY;
  const isPickedUp = link !== NO_ENTITY;
  const held = isPickedUp ? pinRefOf(world, world.Link.from[link]) : pressed;
  if (isPickedUp) edit.disconnect(link);

  const type = pinSpec(world, held)?.type ?? "float";
  const refusalOf = refusalsFor(world, held);
  const isHeld = (pin: PinRef): boolean =>
    pin.node === held.node && pin.side === held.side && pin.index === held.index;
  const takesWire = (pin: PinRef): boolean => refusalOf(pin) === null;
  const fits = (pin: PinRef): boolean => isHeld(pin) || takesWire(pin);

  const landingOf = (hit: Hit): Landing => {
    if (!("node" in hit) || isAnnotation(world.Node.settings[hit.node])) return { on: "nothing" };
    if (hit.type === "pin") {
      const reason = refusalOf(hit);
      if (isHeld(hit)) return { on: "origin" };
      return reason ? { on: "refusal", reason } : { on: "pin", pin: hit };
    }
    if (hit.node === held.node) return { on: "origin" };
    if (takesNewPin(world, hit.node, held)) return { on: "boundary" };
    const pin = firstFreePin(world, hit.node, takesWire);
    return pin
      ? { on: "pin", pin }
      : { on: "refusal", reason: msg("No free pin of this node fits the wire.") };
  };

  const showAt = (pointer: Pointer, landing: Landing): void => {
    const fixedEnd = pinAnchor(world, held) ?? pointer;
    const looseEnd = (landing.on === "pin" && pinAnchor(world, landing.pin)) || pointer;
    const [from, to] = held.side === Side.Output ? [fixedEnd, looseEnd] : [looseEnd, fixedEnd];
    context.show({ wire: { path: pathBetween(from, to, flowsLeft(world, held)), type, fits } });
  };
  const clear = (): void => {
    context.show({ wire: null, hover: null });
    context.tooltip.hide();
  };

  return {
    cursor: "crosshair",
    scrolls: true,
    move(pointer) {
      const hit = context.hitAt(pointer);
      const landing = landingOf(hit);
      showAt(pointer, landing);
      context.show({ hover: hit.type === "pin" ? hit : null });
      const place = { ...pointer.client, height: 20 };
      if (landing.on === "refusal")
        context.tooltip.show(place, { text: landing.reason, isError: true });
      else if (landing.on === "boundary")
        context.tooltip.show(place, { text: msg("A new pin of the group") });
      else context.tooltip.hide();
      return undefined;
    },
    release(pointer) {
      const landing = landingOf(context.hitAt(pointer));
      clear();
      if (landing.on === "pin") joinPins(edit, held, landing.pin);
      if (landing.on === "boundary") exposePin(edit, held);
      // A refused wire goes back to where it was; one dropped on nothing is gone.
      if (landing.on === "refusal" || landing.on === "origin") editor.cancel();
      else editor.commit();
      if (landing.on === "refusal") editor.notify("info", landing.reason);
      if (landing.on === "nothing" && !isPickedUp) {
        showAt(pointer, landing);
        openWiredSearch(context, held, pointer, clear);
      }
    },
    cancel() {
      clear();
      editor.cancel();
    },
  };
}

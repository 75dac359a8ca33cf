import { createDocument } from "../../../components/document.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { Numbers, Settings } from "../../../components/settings.ts";
import type { WireRecord } from "../../../components/wiring.ts";
import { blankRecord } from "../../../systems/graph/nodes.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { writeScene } from "../../core/files/scene/write.ts";

type Fields = Partial<Omit<NodeRecord, "id" | "keyword" | "order" | "settings">>;

/** Collects the records of a generated scene. It builds no world, so a big one is cheap. */
export class SceneWriter {
  readonly document = createDocument();
  readonly #nodes: NodeRecord[] = [];
  readonly #wires: WireRecord[] = [];

  /** Adds a node that differs from a new one of its kind as given, and returns its id. */
  add(keyword: string, fields: Fields, settings: Partial<Settings> = {}): number {
    const id = this.#nodes.length + 1;
    const blank = blankRecord(kindNamed(keyword), id, id);
    const merged = { ...blank.settings, ...settings } as Settings;
    this.#nodes.push({ ...blank, ...fields, settings: merged });
    return id;
  }

  /** Adds a transformation, to be listed among a sequence's children. */
  transform(keyword: string, parameters: Numbers, fields: Fields = {}): number {
    return this.add(keyword, fields, { parameters });
  }

  wire(from: number, output: number, to: number, input: number): void {
    this.#wires.push({ from, output, to, input, order: this.#wires.length + 1 });
  }

  text(): string {
    const { document } = this;
    return writeScene({ nodes: this.#nodes, wires: this.#wires, selected: new Set(), document });
  }
}

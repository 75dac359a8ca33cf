import firstSteps from "../../assets/examples/thumbnails/first-steps.webp";

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The address of a small picture of its Scene View. */
  readonly thumbnail: string;
  /** The text of its scene file. */
  load(): Promise<string>;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: "first-steps",
    title: "First steps",
    description: "A duck circles a teapot. Drag a number and watch the scene follow.",
    thumbnail: firstSteps,
    load: async () => (await import("../../assets/examples/first-steps.scene")).default,
  },
];

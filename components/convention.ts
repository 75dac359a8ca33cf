/** How a textbook or a graphics API lays out space. It changes what nodes compute. */
export interface Space {
  readonly handedness: "right" | "left";
  readonly up: "y" | "z";
  /** The range of depth in normalised device coordinates. */
  readonly depth: "-1..1" | "0..1";
  /** Which way y points in the picture: in clip space, and when pixels are counted. */
  readonly clipY: "up" | "down";
  readonly pixelY: "up" | "down";
}

export interface Convention extends Space {
  /** How vectors are written. It changes only how things are shown. */
  readonly vectors: "columns" | "rows";
}

/** The values that each member can have. The first is the default. */
export const CONVENTION_CHOICES: {
  readonly [Key in keyof Convention]: readonly Convention[Key][];
} = {
  vectors: ["columns", "rows"],
  handedness: ["right", "left"],
  up: ["y", "z"],
  depth: ["-1..1", "0..1"],
  clipY: ["up", "down"],
  pixelY: ["up", "down"],
};

export const OPENGL: Convention = {
  vectors: "columns",
  handedness: "right",
  up: "y",
  depth: "-1..1",
  clipY: "up",
  pixelY: "up",
};

export const PRESETS = {
  opengl: OPENGL,
  vulkan: { ...OPENGL, depth: "0..1", clipY: "down", pixelY: "down" },
  webgpu: { ...OPENGL, depth: "0..1", pixelY: "down" },
  direct3d: { ...OPENGL, vectors: "rows", handedness: "left", depth: "0..1", pixelY: "down" },
  unity: { ...OPENGL, handedness: "left" },
  robotics: { ...OPENGL, up: "z" },
} as const satisfies Record<string, Convention>;

export type Preset = keyof typeof PRESETS;

export function isSameSpace(a: Space, b: Space): boolean {
  return (
    a.handedness === b.handedness &&
    a.up === b.up &&
    a.depth === b.depth &&
    a.clipY === b.clipY &&
    a.pixelY === b.pixelY
  );
}

export const CONVENTION_MEMBERS = Object.keys(CONVENTION_CHOICES) as readonly (keyof Convention)[];

/** The members in which one convention differs from another. */
export function differences(a: Convention, b: Convention): (keyof Convention)[] {
  return CONVENTION_MEMBERS.filter((member) => a[member] !== b[member]);
}

export function presetOf(convention: Convention): Preset | undefined {
  const presets = Object.keys(PRESETS) as Preset[];
  return presets.find((preset) => differences(convention, PRESETS[preset]).length === 0);
}

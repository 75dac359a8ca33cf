// Generated from the catalogue by `npm run nodes`.

type Numbers = readonly number[];
/** Sixteen numbers, column-major, or four columns. */
type Matrix = Numbers | readonly Numbers[];
type Ids = readonly (number | string)[];

/** The settings of each kind of node, by keyword. */
export interface NodeSettings {
  Model: {
    model?: string;
    visible?: boolean;
    showAxes?: boolean;
    showAxesOfCopies?: boolean;
    cullBackFaces?: boolean;
    opaque?: boolean;
    opacity?: number;
    tint?: Numbers;
    tintStrength?: number;
    showNormals?: boolean;
    wrongNormals?: boolean;
    wireframe?: boolean;
    chequer?: boolean;
  };
  Sequence: {
    children?: Ids;
  };
  Free: {
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  Translation: {
    translation?: Numbers;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  EulerX: {
    angle?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  EulerY: {
    angle?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  EulerZ: {
    angle?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  AxisAngle: {
    axis?: Numbers;
    angle?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  Euler: {
    angles?: Numbers;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    order?: string;
    intrinsic?: boolean;
    off?: boolean;
  };
  Quat: {
    quat?: Numbers;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  Scale: {
    scale?: Numbers;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  Shear: {
    xy?: number;
    xz?: number;
    yx?: number;
    yz?: number;
    zx?: number;
    zy?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  Reflection: {
    normal?: Numbers;
    offset?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  DH: {
    theta?: number;
    d?: number;
    a?: number;
    alpha?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    modified?: boolean;
    off?: boolean;
  };
  Screw: {
    omega?: Numbers;
    v?: Numbers;
    theta?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  LookAt: {
    eye?: Numbers;
    center?: Numbers;
    up?: Numbers;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    vision?: boolean;
    off?: boolean;
  };
  Ortho: {
    left?: number;
    right?: number;
    bottom?: number;
    top?: number;
    near?: number;
    far?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    vulkan?: boolean;
    reversed?: boolean;
    off?: boolean;
  };
  Perspective: {
    fovy?: number;
    aspect?: number;
    near?: number;
    far?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    vulkan?: boolean;
    infinite?: boolean;
    reversed?: boolean;
    off?: boolean;
  };
  Frustum: {
    left?: number;
    right?: number;
    bottom?: number;
    top?: number;
    near?: number;
    far?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    vulkan?: boolean;
    infinite?: boolean;
    reversed?: boolean;
    off?: boolean;
  };
  Intrinsics: {
    fx?: number;
    fy?: number;
    cx?: number;
    cy?: number;
    width?: number;
    height?: number;
    near?: number;
    far?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    infinite?: boolean;
    reversed?: boolean;
    off?: boolean;
  };
  PlaneProjection: {
    normal?: Numbers;
    offset?: number;
    direction?: Numbers;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    off?: boolean;
  };
  Viewport: {
    x?: number;
    y?: number;
    width?: number;
    height?: number;
    near?: number;
    far?: number;
    value?: Matrix;
    synergies?: boolean;
    locked?: boolean;
    vulkan?: boolean;
    off?: boolean;
  };
  Camera: {
    showViewport?: boolean;
    showCamera?: boolean;
    showAxes?: boolean;
    frustum?: {
      show?: boolean;
      fill?: boolean;
      fillColor4?: Numbers;
      outlineColor?: Numbers;
    };
    vulkan?: boolean;
    view?: Ids;
    projection?: Ids;
    viewport?: Ids;
  };
  Screen: {
    screenSize?: Numbers;
    affineInterpolation?: boolean;
    showDepth?: boolean;
  };
  DrawPoint: {
    position?: Numbers;
    color?: string;
    visible?: boolean;
    showCoordinates?: boolean;
    showComponents?: boolean;
  };
  DrawVector: {
    vector?: Numbers;
    origin?: Numbers;
    color?: string;
    visible?: boolean;
    showCoordinates?: boolean;
    showComponents?: boolean;
    dashed?: boolean;
  };
  DrawLine: {
    from?: Numbers;
    to?: Numbers;
    color?: string;
    visible?: boolean;
    extent?: string;
    dashed?: boolean;
  };
  DrawPlane: {
    normal?: Numbers;
    offset?: number;
    size?: number;
    color?: string;
    visible?: boolean;
  };
  DrawAngle: {
    a?: Numbers;
    b?: Numbers;
    origin?: Numbers;
    radius?: number;
    color?: string;
    visible?: boolean;
    showMeasure?: boolean;
    inDegrees?: boolean;
  };
  DrawPolygon: {
    color?: string;
    visible?: boolean;
    shape?: string;
    corners?: number;
    showMeasure?: boolean;
    a?: Numbers;
    b?: Numbers;
    c?: Numbers;
    d?: Numbers;
    e?: Numbers;
    f?: Numbers;
    g?: Numbers;
    h?: Numbers;
    origin?: Numbers;
  };
  DrawAxes: {
    size?: number;
    color?: string;
    visible?: boolean;
    showNames?: boolean;
  };
  DrawLabel: {
    position?: Numbers;
    color?: string;
    visible?: boolean;
    text?: string;
  };
  DrawGrid: {
    color?: string;
    visible?: boolean;
    size?: number;
    solid?: boolean;
    showOriginal?: boolean;
    showCell?: boolean;
    showBasis?: boolean;
    showNames?: boolean;
  };
  DrawTrace: {
    position?: Numbers;
    color?: string;
    visible?: boolean;
    seconds?: number;
    interval?: number;
    style?: string;
  };
  DrawCurve: {
    from?: number;
    to?: number;
    color?: string;
    visible?: boolean;
    text?: string;
    [input: string]: unknown;
  };
  PulseToPulse: Record<never, never>;
  Cycle: {
    from?: number;
    to?: number;
    step?: number;
    stepDuration?: number;
    manualStep?: number;
    phase?: number;
    mode?: number;
    smooth?: boolean;
    isRunning?: boolean;
  };
  Slider: {
    min?: number;
    max?: number;
    step?: number;
    value?: number;
  };
  Keyframes: {
    time?: number;
    keys?: readonly { time: number; value: number | Numbers }[];
    quaternions?: boolean;
    interpolation?: string;
  };
  Plot: {
    x?: number;
    formula?: string;
    from?: number;
    to?: number;
    seconds?: number;
    fixedRange?: boolean;
    min?: number;
    max?: number;
    equalScales?: boolean;
    width?: number;
    height?: number;
  };
  Skin: {
    length?: number;
    radius?: number;
    blend?: number;
    method?: string;
    shape?: string;
    visible?: boolean;
    showBones?: boolean;
    showWeights?: boolean;
    showBindPose?: boolean;
    wireframe?: boolean;
    chequer?: boolean;
  };
  Formula: {
    text?: string;
    [input: string]: unknown;
  };
  Script: {
    script?: string;
  };
  Group: {
    copies?: number;
    chained?: boolean;
  };
  Copy: {
    seed?: number;
  };
  MakeTranslation: Record<never, never>;
  MakeEulerX: Record<never, never>;
  MakeEulerY: Record<never, never>;
  MakeEulerZ: Record<never, never>;
  MakeAxisAngle: Record<never, never>;
  MakeScale: Record<never, never>;
  MakeEuler: {
    angles?: Numbers;
    order?: string;
    intrinsic?: boolean;
  };
  MakeDH: {
    theta?: number;
    d?: number;
    a?: number;
    alpha?: number;
    modified?: boolean;
  };
  MakeScrew: {
    omega?: Numbers;
    v?: Numbers;
    theta?: number;
  };
  MakeOrtho: {
    reversed?: boolean;
  };
  MakePerspective: {
    infinite?: boolean;
    reversed?: boolean;
  };
  MakeFrustum: {
    infinite?: boolean;
    reversed?: boolean;
  };
  MakeIntrinsics: {
    fx?: number;
    fy?: number;
    cx?: number;
    cy?: number;
    width?: number;
    height?: number;
    near?: number;
    far?: number;
    infinite?: boolean;
    reversed?: boolean;
  };
  MakeLookAt: {
    vision?: boolean;
  };
  MakeViewport: Record<never, never>;
  MatrixToMatrix: {
    value?: Matrix;
    savedValue?: Matrix | null;
  };
  Inversion: Record<never, never>;
  Transpose: Record<never, never>;
  Determinant: Record<never, never>;
  MatrixMulMatrix: Record<never, never>;
  MatrixAddMatrix: Record<never, never>;
  MatrixMulVector: Record<never, never>;
  VectorMulMatrix: Record<never, never>;
  MatrixMulFloat: Record<never, never>;
  Vector3ToVector3: {
    value?: Numbers;
    savedValue?: Numbers | null;
  };
  ShowVector3: Record<never, never>;
  Vector3CrossVector3: Record<never, never>;
  Vector3DotVector3: Record<never, never>;
  Vector3AddVector3: Record<never, never>;
  Vector3SubVector3: Record<never, never>;
  Vector3MulFloat: Record<never, never>;
  NormalizeVector3: Record<never, never>;
  Vector3Length: Record<never, never>;
  MixVector3: Record<never, never>;
  Vector4ToVector4: {
    value?: Numbers;
    savedValue?: Numbers | null;
  };
  VectorDotVector: Record<never, never>;
  VectorAddVector: Record<never, never>;
  VectorSubVector: Record<never, never>;
  VectorMulFloat: Record<never, never>;
  NormalizeVector: Record<never, never>;
  VectorPerspectiveDivision: Record<never, never>;
  MixVector: Record<never, never>;
  QuatToQuat: {
    value?: Numbers;
    savedValue?: Numbers | null;
  };
  FloatVecToQuat: Record<never, never>;
  AngleAxisToQuat: {
    halfAngle?: boolean;
  };
  VecVecToQuat: Record<never, never>;
  QuatToFloatVec: Record<never, never>;
  QuatToAngleAxis: Record<never, never>;
  FloatMulQuat: Record<never, never>;
  QuatMulQuat: Record<never, never>;
  QuatToEuler: Record<never, never>;
  EulerToQuat: Record<never, never>;
  QuatSlerp: Record<never, never>;
  QuatLongWaySlerp: Record<never, never>;
  QuatLerp: Record<never, never>;
  ConjQuat: Record<never, never>;
  QuatVecConjQuat: Record<never, never>;
  QuatInverse: Record<never, never>;
  NormalizeQuat: Record<never, never>;
  QuatLength: Record<never, never>;
  FloatToFloat: {
    value?: number;
    savedValue?: number | null;
  };
  ClampFloat: Record<never, never>;
  FloatMulFloat: Record<never, never>;
  FloatDivFloat: Record<never, never>;
  FloatAddFloat: Record<never, never>;
  FloatPowFloat: Record<never, never>;
  MixFloat: Record<never, never>;
  FloatSinCos: Record<never, never>;
  ASinACos: Record<never, never>;
  Signum: Record<never, never>;
  MatrixToTR: Record<never, never>;
  TRToMatrix: Record<never, never>;
  MatrixToVectors: Record<never, never>;
  MatrixToQuat: Record<never, never>;
  MatrixToFloats: Record<never, never>;
  VectorsToMatrix: Record<never, never>;
  VectorToVector3: Record<never, never>;
  VectorToFloats: Record<never, never>;
  Vectors3ToMatrix: Record<never, never>;
  Vector3ToVector: Record<never, never>;
  Vector3ToFloats: Record<never, never>;
  QuatToMatrix: Record<never, never>;
  QuatToFloats: Record<never, never>;
  FloatsToMatrix: Record<never, never>;
  FloatsToVector: Record<never, never>;
  FloatsToVector3: Record<never, never>;
  FloatsToQuat: Record<never, never>;
  Note: {
    text?: string;
    maths?: boolean;
    width?: number;
    fontSize?: number;
    color?: string;
  };
  Frame: {
    width?: number;
    height?: number;
    fill?: string;
    outline?: string;
  };
  Picture: {
    source?: string;
    width?: number;
    height?: number;
  };
}

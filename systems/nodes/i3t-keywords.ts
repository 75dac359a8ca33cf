/**
 * The kinds that desktop I3T has. It crashes on any other keyword, so a kind that is not listed here
 * is saved where I3T does not look. Add to this list only what I3T itself has gained.
 */
export const I3T_KEYWORDS: ReadonlySet<string> = new Set(
  `Model Sequence Free Translation EulerX EulerY EulerZ AxisAngle Quat Scale LookAt Ortho
  Perspective Frustum Viewport Camera Screen PulseToPulse Cycle Script MakeTranslation MakeEulerX
  MakeEulerY MakeEulerZ MakeAxisAngle MakeScale MakeOrtho MakePerspective MakeFrustum MakeLookAt
  MakeViewport MatrixToMatrix Inversion Transpose Determinant MatrixMulMatrix MatrixAddMatrix
  MatrixMulVector VectorMulMatrix MatrixMulFloat Vector3ToVector3 ShowVector3 Vector3CrossVector3
  Vector3DotVector3 Vector3AddVector3 Vector3SubVector3 Vector3MulFloat NormalizeVector3
  Vector3Length MixVector3 Vector4ToVector4 VectorDotVector VectorAddVector VectorSubVector
  VectorMulFloat NormalizeVector VectorPerspectiveDivision MixVector QuatToQuat FloatVecToQuat
  AngleAxisToQuat VecVecToQuat QuatToFloatVec QuatToAngleAxis FloatMulQuat QuatMulQuat
  QuatToEuler EulerToQuat QuatSlerp QuatLongWaySlerp QuatLerp ConjQuat QuatVecConjQuat
  QuatInverse NormalizeQuat QuatLength FloatToFloat ClampFloat FloatMulFloat FloatDivFloat
  FloatAddFloat FloatPowFloat MixFloat FloatSinCos ASinACos Signum MatrixToTR TRToMatrix
  MatrixToVectors MatrixToQuat MatrixToFloats VectorsToMatrix VectorToVector3 VectorToFloats
  Vectors3ToMatrix Vector3ToVector Vector3ToFloats QuatToMatrix QuatToFloats FloatsToMatrix
  FloatsToVector FloatsToVector3 FloatsToQuat`.split(/\s+/),
);

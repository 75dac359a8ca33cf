/** WebGL without a GPU, which draws the same pixels on every machine. */
export const SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

/** The address bar's popups are pages too, and cost every new context a second of processor time. */
const ADDRESS_BAR_PAGES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];
/** Our list replaces Playwright's, so it repeats those that keep the browser quiet and prompt. */
const BACKGROUND_WORK = [
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "Translate",
];

/** All that is not WebGL is drawn quicker without going through the software GPU. */
export const TEST_FLAGS = [
  ...SOFTWARE_WEBGL,
  "--disable-quic",
  "--disable-gpu-compositing",
  "--disable-gpu-rasterization",
  "--disable-accelerated-2d-canvas",
  `--disable-features=${[...ADDRESS_BAR_PAGES, ...BACKGROUND_WORK]}`,
];

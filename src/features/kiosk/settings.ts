/** What the operator sets in the address. Each is a number of seconds. */
export interface KioskSettings {
  /** From the last touch to the countdown. */
  readonly idle: number;
  /** For a scene without stops. */
  readonly seconds: number;
}

const DEFAULT_SETTINGS: KioskSettings = { idle: 60, seconds: 30 };
export const SETTING_NAMES = ["idle", "seconds"] as const;
export const SETTING_RANGE = "a number of seconds from 1 to 86400";

export function parseSetting(text: string): number | undefined {
  const seconds = Number(text);
  return seconds >= 1 && seconds <= 86_400 ? seconds : undefined;
}

/** A display must start whatever its address says, so a bad value is reported and passed over. */
export function readSettings(
  query: URLSearchParams,
  report: (problem: string) => void,
): KioskSettings {
  const settings = { ...DEFAULT_SETTINGS };
  for (const name of SETTING_NAMES) {
    const text = query.get(name);
    if (text === null) continue;
    const seconds = parseSetting(text);
    if (seconds) settings[name] = seconds;
    else report(`"${name}" takes ${SETTING_RANGE}, not "${text}". It stays ${settings[name]}.`);
  }
  return settings;
}

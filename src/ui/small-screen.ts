import { useEffect, useState } from "preact/hooks";

/** Too narrow for a bar of menus. */
export const NARROW = "(max-width: 600px)";
/** Too small for two views at once. */
export const CRAMPED = "(max-width: 600px), (max-height: 430px) and (pointer: coarse)";

/** Whether a media query holds. The component is drawn again when that changes. */
export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches);
  useEffect(() => {
    const list = matchMedia(query);
    const update = (): void => setMatches(list.matches);
    list.addEventListener("change", update);
    return () => list.removeEventListener("change", update);
  }, [query]);
  return matches;
}

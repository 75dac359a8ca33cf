/** Which drafts belong to a living tab. A claim ends with its tab, however that ends. */

const PREFIX = "framewise.draft.";
/** How long other tabs get to answer, in milliseconds, where there are no Web Locks. */
const ROLL_CALL = 250;

const own = new Set<string>();
let answering: BroadcastChannel | undefined;

/** Returns the function that gives the claim up. */
export function claim(id: string): () => void {
  own.add(id);
  let unlock = (): void => {};
  const released = new Promise<void>((resolve) => {
    unlock = resolve;
  });
  // Locks are refused only where storage is too, and then there is no draft to protect.
  if (navigator.locks) navigator.locks.request(PREFIX + id, () => released).catch(() => {});
  else if (!answering) answering = answerRollCalls();
  return () => {
    own.delete(id);
    unlock();
  };
}

function answerRollCalls(): BroadcastChannel {
  const channel = new BroadcastChannel(PREFIX);
  channel.onmessage = ({ data }) => data === "who" && channel.postMessage([...own]);
  return channel;
}

export async function claimedDrafts(): Promise<Set<string>> {
  const ids = new Set(own);
  if (navigator.locks) {
    const { held = [] } = await navigator.locks.query();
    for (const { name } of held) if (name?.startsWith(PREFIX)) ids.add(name.slice(PREFIX.length));
    return ids;
  }
  const channel = new BroadcastChannel(PREFIX);
  channel.onmessage = ({ data }) => {
    if (Array.isArray(data)) for (const id of data) ids.add(id);
  };
  channel.postMessage("who");
  await new Promise((resolve) => setTimeout(resolve, ROLL_CALL));
  channel.close();
  return ids;
}

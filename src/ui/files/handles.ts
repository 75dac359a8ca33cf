/** The File System Access API, with which Save writes back to a file. Not every browser has it. */

interface PickerOptions {
  readonly types: { description: string; accept: Record<string, string[]> }[];
  readonly multiple?: boolean;
  readonly suggestedName?: string;
}

interface Pickers {
  showOpenFilePicker(options: PickerOptions): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker(options: PickerOptions): Promise<FileSystemFileHandle>;
}

type GuardedHandle = FileSystemFileHandle & {
  requestPermission?(options: { mode: "read" | "readwrite" }): Promise<PermissionState>;
};
type DroppedItem = DataTransferItem & {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
};

const handles = new WeakMap<File, FileSystemFileHandle>();
let lastDrop: { file: File; handle?: Promise<FileSystemHandle | null> } | undefined;

/** An automated browser cannot answer a native picker, so it counts only one put in its place. */
function picker<Name extends keyof Pickers>(name: Name): Pickers[Name] | undefined {
  const show = (window as Partial<Pickers>)[name];
  return navigator.webdriver && String(show).includes("[native code]") ? undefined : show;
}

function typesOf(extensions: string[]): PickerOptions["types"] {
  return [{ description: "Framewise", accept: { "application/x-framewise": extensions } }];
}

const isCancelled = (error: unknown): boolean => (error as Error).name === "AbortError";

/** None if cancelled. Nothing if there is no picker, or the page may not use it, as in a frame. */
export async function pickWithHandles(extensions: string[]): Promise<File[] | undefined> {
  try {
    const picked = await picker("showOpenFilePicker")?.({
      types: typesOf(extensions),
      multiple: true,
    });
    return picked && (await Promise.all(picked.map(fileOf)));
  } catch (error) {
    return isCancelled(error) ? [] : undefined;
  }
}

export async function pickTarget(
  name: string,
  extension: string,
): Promise<FileSystemFileHandle | "cancelled" | "unavailable"> {
  try {
    const options = { suggestedName: name + extension, types: typesOf([extension]) };
    return (await picker("showSaveFilePicker")?.(options)) ?? "unavailable";
  } catch (error) {
    return isCancelled(error) ? "cancelled" : "unavailable";
  }
}

/** A dropped file gives up its handle only during the event. */
export function noteDroppedHandle({ dataTransfer }: DragEvent): void {
  if (dataTransfer?.files.length !== 1 || !picker("showSaveFilePicker")) return;
  const item: DroppedItem | undefined = [...dataTransfer.items].find(({ kind }) => kind === "file");
  const handle = item?.getAsFileSystemHandle?.().catch(() => null);
  lastDrop = { file: dataTransfer.files[0], handle };
}

export async function handleOf(file: File): Promise<FileSystemFileHandle | undefined> {
  if (handles.has(file)) return handles.get(file);
  if (lastDrop?.file.name !== file.name || lastDrop.file.lastModified !== file.lastModified) return;
  const handle = await lastDrop.handle;
  return handle instanceof FileSystemFileHandle ? handle : undefined;
}

export async function fileOf(handle: GuardedHandle): Promise<File> {
  await handle.requestPermission?.({ mode: "read" });
  const file = await handle.getFile();
  handles.set(file, handle);
  return file;
}

/** The file keeps its old content unless all of the new is written. */
export async function writeTo(handle: GuardedHandle, content: Blob): Promise<void> {
  await handle.requestPermission?.({ mode: "readwrite" });
  await content.stream().pipeTo(await handle.createWritable());
}

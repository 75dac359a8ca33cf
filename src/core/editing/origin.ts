/** Where the open scene came from, which decides how it is saved, listed and found again. */
export interface Origin {
  /** The file that Save writes back to. */
  readonly handle?: FileSystemFileHandle;
  /** The part of the page's address that gives this scene again. Empty for the first scene. */
  readonly address?: string;
  /** What the list of recent scenes keeps in order to open it: a file or a URL. */
  readonly source?: File | string;
  /** It comes with changes that no file holds. */
  readonly isUnsaved?: boolean;
  /** The draft that it was restored from, which its own draft takes the place of. */
  readonly draft?: string;
}

/** What a view was last drawn from, so that it draws again only when some of that has changed. */
export class ChangeDetector {
  #sources: readonly unknown[] = [];

  /** Remembers `sources`, and tells whether any differs from last time, by identity. */
  update(sources: readonly unknown[]): boolean {
    const differs = sources.some((source, i) => source !== this.#sources[i]);
    this.#sources = sources;
    return differs;
  }

  forget(): void {
    this.#sources = [];
  }
}

declare module "*.css";

declare module "*.scene" {
  const text: string;
  export default text;
}

declare module "*.lua" {
  const source: string;
  export default source;
}

/** The address of a file that is copied into the site, from the script that imports it. */
declare module "*?url" {
  const address: string;
  export default address;
}

declare module "*.webp" {
  const address: string;
  export default address;
}

/** The texts of the manual's pages and its pictures, by their paths in docs/. */
declare module "bundled:manual" {
  export const pages: Readonly<Record<string, string>>;
  export const pictures: Readonly<Record<string, { file: string; width: number; height: number }>>;
}

/** The folders of assets/tutorials, in order. */
declare module "bundled:tutorials" {
  interface Header {
    readonly title: string;
    readonly description: string;
  }
  const bundled: readonly {
    readonly id: string;
    readonly headers: { readonly en: Header; readonly cs?: Header };
  }[];
  export default bundled;
}

declare module "bundled:tutorial-files" {
  const bundled: readonly {
    readonly id: string;
    readonly languages: readonly ("en" | "cs")[];
    /** The name of the picture that each language's header gives. */
    readonly thumbnails: { readonly en?: string; readonly cs?: string };
    /** Of each file, by its name. */
    readonly addresses: Readonly<Record<string, string>>;
  }[];
  export default bundled;
}

/** AssemblyScript, compiled to WebAssembly. */
declare module "*.as" {
  const binary: Uint8Array<ArrayBuffer>;
  export default binary;
}

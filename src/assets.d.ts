declare module "*.css";

declare module "*.scene" {
  const text: string;
  export default text;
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

declare module "*.md" {
  const text: string;
  export default text;
}

declare module "*.css";

declare module "*.scene" {
  const text: string;
  export default text;
}

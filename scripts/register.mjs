// For `node --import`: lets Node run the source as it is, with its TypeScript and its Lua.
import "tsx";
import { register } from "node:module";

register("./asset-loader.mjs", import.meta.url);

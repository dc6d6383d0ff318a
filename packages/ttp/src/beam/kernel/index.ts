export { expand } from "./expand.js";
export { extend } from "./extend.js";

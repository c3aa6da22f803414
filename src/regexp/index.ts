/**
 * Regular expressions that also build the paths and hosts that they match.
 *
 * @packageDocumentation
 */
export { reversible, type Reversible } from "./reversible.js";

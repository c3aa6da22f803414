import type { Check } from "../types/type.js";

export const aborting = (check: Check): Check => ({ ...check, aborts: true });

import type { Node } from "oxc-parser";
import { External, GLOBALS, isKnownPackage, isZod } from "../source/packages.js";
import type { Binding } from "../source/scope.js";
import { keyOf } from "../source/syntax.js";
import { PlannedRoute } from "./hrefine.js";
import { globalConstant, isGlobalConstant, primitive } from "./platform.js";
import { isArray, isFromZod, isPlainObject, known, refuse, type Context, type Site } from "./values.js";
import { readSchema, readZod } from "./zod.js";

const GLOBAL_OWNERS = new Set(["Object", "Array", "Math", "Number", "String", "Boolean", "BigInt", "Date", "RegExp"]);

/** The value of a constant. A function or a namespace stays a name, until it is called or read from. */
export function readExternal(external: External, site: Site): unknown {
  const { source, path, name } = external;
  if (isZod(source)) return readZod(external, site);
  if (isKnownPackage(source)) return external;
  if (source !== GLOBALS) refuse(site, `comes from "${source}", which is not one of your app's own scripts`);
  if (isGlobalConstant(name)) return globalConstant(name);
  return GLOBAL_OWNERS.has(path[0]!) || name === "encodeURIComponent" ? external : refuse(site);
}

/** Reads own properties only, so that no prototype and no constructor is within reach. */
export function readMember(owner: unknown, key: string, site: Site): unknown {
  if (owner instanceof External) return readExternal(owner.member(key), site);
  if (isFromZod(owner)) return readSchema(owner, key, site);
  if (owner instanceof PlannedRoute && key === "template") return owner.route.template;
  if (owner instanceof RegExp && key === "source") return owner.source;
  if (typeof owner !== "string" && !isArray(owner) && !isPlainObject(owner)) refuse(site);
  const container = Object(owner) as Record<string, unknown>;
  if (Object.hasOwn(container, key)) return known(container[key]);
  return key in container ? refuse(site) : undefined;
}

export async function readKey(node: Node, isComputed: boolean, context: Context): Promise<string> {
  return keyOf(node, isComputed) ?? String(primitive(await context.evaluate(node, context), { node, context }));
}

/** Gives each name of a pattern its part of a value. `context.locals` is `locals`, so that a default sees them. */
export async function destructure(
  pattern: Node,
  value: unknown,
  locals: Map<Binding, unknown>,
  context: Context,
): Promise<void> {
  const site = { node: pattern, context };
  switch (pattern.type) {
    case "Identifier":
      locals.set(context.module.bindingOf(pattern)!, value);
      return;
    case "AssignmentPattern": {
      const given = known(value) === undefined ? await context.evaluate(pattern.right, context) : value;
      return destructure(pattern.left, given, locals, context);
    }
    case "ArrayPattern":
      return destructureList(pattern.elements, isArray(value) ? value : refuse(site), locals, context);
    case "ObjectPattern": {
      const taken = new Set<string>();
      for (const property of pattern.properties) {
        if (property.type === "RestElement") {
          const rest = Object.entries(isPlainObject(value) ? value : refuse(site)).filter(([key]) => !taken.has(key));
          return destructure(property.argument, Object.fromEntries(rest), locals, context);
        }
        const key = await readKey(property.key, property.computed, context);
        taken.add(key);
        await destructure(property.value, readMember(known(value), key, site), locals, context);
      }
      return;
    }
    default:
      refuse(site);
  }
}

/** For an array's pattern, and for a function's parameters. */
export async function destructureList(
  patterns: readonly (Node | null)[],
  items: readonly unknown[],
  locals: Map<Binding, unknown>,
  context: Context,
): Promise<void> {
  for (const [index, pattern] of patterns.entries()) {
    if (pattern?.type === "RestElement") await destructure(pattern.argument, items.slice(index), locals, context);
    else if (pattern) await destructure(pattern, items[index], locals, context);
  }
}

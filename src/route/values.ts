import { attempt, Failure, isFailure, record, toFailure, UrlError, type UrlIssue } from "../errors.js";
import { defineAt, isPolluted, valueAt } from "../escape/scalar.js";
import type { RawMatch } from "../parts/part.js";
import type { Texts } from "../values/entry.js";
import type { VariableCodec } from "../values/variable.js";

/** The outputs of some variables, by name. */
export type Params = Record<string, unknown>;

function addOutput(outputs: Params, { name, isPlainKey }: VariableCodec, output: unknown): void {
  if (output === undefined) return;
  if (isPlainKey) outputs[name] = output;
  else defineAt(outputs, name, output);
}

/** Goes on past a bad value, so that all are reported at once. A variable that a patch leaves out keeps its value. */
export function encodeAll(
  variables: readonly VariableCodec[],
  template: string,
  params: object,
  found?: RawMatch,
  outputs?: Params,
): Texts {
  const texts: Texts = new Array<undefined>(variables.length);
  const isClean = !isPolluted();
  let issues: UrlIssue[] | undefined;
  for (let order = 0; order < variables.length; order++) {
    const { name, isPlainKey, encode, keep } = variables[order]!;
    let output;
    try {
      const given = isPlainKey && isClean ? (params as Params)[name] : valueAt(params, name);
      output = found && given === undefined ? keep(found, texts) : encode(given, texts);
    } catch (error) {
      output = toFailure(error);
    }
    if (isFailure(output)) {
      record((issues ??= []), name, output);
      if (output.code === "no_match") throw new UrlError(output.code, issues.slice(-1), template);
    } else if (outputs) addOutput(outputs, variables[order]!, output);
  }
  if (issues) throw new UrlError("invalid", issues, template);
  return texts;
}

export function decodeAll(variables: readonly VariableCodec[], found: RawMatch): Params | Failure {
  const params: Params = {};
  let issues: UrlIssue[] | undefined;
  for (let order = 0; order < variables.length; order++) {
    const { name, decode } = variables[order]!;
    const output = attempt(decode, found);
    if (isFailure(output)) {
      record((issues ??= []), name, output);
      if (output.code === "no_match") return new Failure(output.code, issues.slice(-1));
    } else addOutput(params, variables[order]!, output);
  }
  return issues ? new Failure("invalid", issues) : params;
}

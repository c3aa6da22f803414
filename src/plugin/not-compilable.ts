/** Why a route is left as it was written. The message is the cause, in plain words, for the build's warning. */
export class NotCompilable extends Error {
  override readonly name = "NotCompilable";
}

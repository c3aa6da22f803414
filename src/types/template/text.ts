// Characters and words, for the compiler.

export type Holding<Text extends string> = `${string}${Text}${string}`;

/** True for `string`, and for patterns such as `/users/${string}`. */
export type IsLoose<Text extends string> = Record<never, never> extends Record<Text, 0> ? true : false;

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

// prettier-ignore
type LowerCase =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";
export type Letter = LowerCase | Uppercase<LowerCase>;

// prettier-ignore
type Punctuation =
  | " " | "\t" | "\n" | "\r" | "!" | '"' | "#" | "&" | "'" | "(" | ")" | "*" | "+" | "," | "/" | ":"
  | ";" | "<" | "=" | ">" | "?" | "@" | "[" | "\\" | "]" | "^" | "`" | "{" | "|" | "}" | "~";

/** What cannot be the name in `{name}`. */
export type NotName = "" | Holding<Punctuation | ".."> | `${"." | "-"}${string}` | `${string}.`;

export type NotWordCharacter = Punctuation | "." | "-" | "%" | "$";

/** What cannot be the name in `:name`. */
export type NotWord = "" | Holding<NotWordCharacter>;

/** `Word<"id.json">` is `"id"`. */
export type Word<Text extends string> = Text extends `${infer Segment}/${string}`
  ? Word<Segment>
  : Text extends NotWord
    ? WordStart<Text, "">
    : Text;

type WordStart<Text extends string, Start extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends NotWordCharacter
    ? Start
    : WordStart<Rest, `${Start}${First}`>
  : Start;

/** `Before<"a/b?c", "?">` is `"a/b"`. Text without the mark stays whole. */
export type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}`
  ? Head
  : Text;

/** `IsOpen<"y:[0-9]{4">` is true: the first `}` behind it does not end the expression. */
export type IsOpen<Body extends string> = Body extends `${infer Head}\\${infer Tail}`
  ? Tail extends `${infer _Escaped}${infer Rest}`
    ? IsOpen<`${Head}${Rest}`>
    : true
  : Body extends `${string}{${infer Inner}`
    ? Inner extends `${infer Head}}${infer Tail}`
      ? IsOpen<`${Head}${Tail}`>
      : true
    : false;

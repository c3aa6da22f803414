// The traits of routes that are made from others.
import type { Simplify } from "type-fest";
import type { Scalar } from "../escape/scalar.js";
import type { StrayKey } from "../template/sentences.js";
import type { Given } from "./any-route.js";
import type {
  AsArgument,
  LooseInput,
  NamedInput,
  NamedOutput,
  OptionalTail,
  PlacesOfShape,
  PositionalInput,
  PositionalOutput,
} from "./params.js";
import type { Empty } from "./schema.js";
import type { Parse } from "./template/parse.js";
import type { LooseTraits, NamedPath, PositionalPath, Rebased, Traits, TraitsFor } from "./traits.js";

type Keyed<Params> = Params extends readonly unknown[]
  ? never
  : Params extends Record<string, never>
    ? [Params[keyof Params]] extends [never]
      ? Empty
      : Params
    : Params;

type Without<Params, Keys> = { [Key in keyof Params as Key extends Keys ? never : Key]: Params[Key] };

/** A child after its parent. The paths are only paired here: `href` joins them, if it is ever called. */
export type Joined<Parent, Child> = [Parent, Child] extends [infer First extends Traits, infer Second extends Traits]
  ? [
      ...JoinedParams<First[0], First[1], Second[0], Second[1], First[2] | Second[2]>,
      [First[3], Second[3]],
      Rebased<First[4], Second[4]>,
    ]
  : never;

/** Where both name a variable, it has to suit both. */
type JoinedParams<ParentInput, ParentOutput, ChildInput, ChildOutput, Templates> = [keyof ChildOutput] extends [never]
  ? [ParentInput, ParentOutput, Templates]
  : [keyof ParentOutput] extends [never]
    ? [ChildInput, ChildOutput, Templates]
    : [ParentOutput, ChildOutput] extends [infer Parent extends unknown[], infer Child extends unknown[]]
      ? [
          AsArgument<OptionalTail<[...Padded<Given<ParentInput>, Parent>, ...Padded<Given<ChildInput>, Child>]>>,
          [...Parent, ...Child],
          string,
        ]
      : [
          AsArgument<Simplify<Keyed<Given<ParentInput>> & Keyed<Given<ChildInput>>>>,
          JoinedOutput<Given<ParentInput>, ParentOutput, Given<ChildInput>, ChildOutput>,
          Templates,
        ];

/** A variable that only one of the two has a schema for gets that schema's type: `number`, not `string & number`. */
type JoinedOutput<ParentInput, ParentOutput, ChildInput, ChildOutput> = [
  keyof ParentOutput & keyof ChildOutput,
] extends [never]
  ? Simplify<ParentOutput & ChildOutput>
  : Simplify<
      Without<ParentOutput, Overruled<ParentInput, ChildInput, ChildOutput>> &
        Without<ChildOutput, Overruled<ChildInput, ParentInput, ParentOutput>>
    >;

/** The keys that have no schema in `Input`, and so take any scalar, where the other route's schema gives no text. */
type Overruled<Input, OtherInput, OtherOutput, Key = keyof OtherOutput> = Key extends keyof Input &
  keyof OtherInput &
  keyof OtherOutput
  ? [Scalar extends Input[Key] ? true : false, Scalar extends OtherInput[Key] ? true : false] extends [true, false]
    ? NonNullable<OtherOutput[Key]> extends string
      ? never
      : Key
    : never
  : never;

/** A list with its optional tail written out. */
type Padded<List, Like extends unknown[]> = { [Index in keyof Like]: List[Index & keyof List] };

/** The traits of `parent.extend(template, shape)`. The child's positions number on from the parent's. */
export type ExtendedTraits<Parent, Template extends string, Shape> = Parent extends Traits
  ? [Parent[1], Parse<Template>] extends [
      infer Inherited extends unknown[],
      { positional: infer Kinds extends unknown[] },
    ]
    ? [...{ [Index in keyof Inherited]: "inherited" }, ...Kinds] extends infer All
      ? [
          AsArgument<PositionalInput<All, Shape, Given<Parent[0]>>>,
          PositionalOutput<All, Shape, Inherited>,
          string,
          PositionalPath<[Parent[3], Template], Shape>,
          Parent[4],
        ]
      : never
    : keyof Shape & keyof Parent[1] extends never
      ? Joined<Parent, TraitsFor<Template, Shape, undefined>>
      : Retyped<Joined<Parent, TraitsFor<Template, Shape, undefined>>, Shape>
  : never;

/** A child's schema may cover a variable of its parent, and then decides its type. */
type Retyped<Joint, Shape> = Joint extends [infer Input, infer Output, infer Templates, infer Path, infer Base]
  ? [
      AsArgument<Simplify<Without<Keyed<Given<Input>>, keyof Shape> & NamedInput<PlacesOfShape<Shape>, Shape>>>,
      Simplify<Without<Output, keyof Shape> & NamedOutput<PlacesOfShape<Shape>, Shape>>,
      Templates,
      NamedPath<Path, Shape>,
      Base,
    ]
  : never;

/** Without `infer`, declarations repeat a generic `Input` inside a condition, and the compiler overflows on them. */
export type Bindable<Input> = Given<Input> extends infer Known ? Keyed<Known> : never;

/** What `bind` takes for these keys, with a sentence for each that the route lacks. */
export type BindParams<Params, Keys> = {
  readonly [Key in Keys & PropertyKey]?: IsStray<Params, Key> extends true
    ? StrayKey<`${Key & (string | number)}`>
    : unknown;
} & {
  readonly [Key in keyof Params as Key extends Keys ? Key : never]: Exclude<Params[Key], undefined>;
};

type IsStray<Params, Key> = Key extends keyof Params
  ? false
  : unknown extends Params
    ? false
    : string extends Key
      ? false
      : true;

/** The traits after `bind`. The path keeps the bound values, since one that is null takes its segment with it. */
export type BoundTraits<Whole, Values> = Whole extends Traits
  ? Values extends readonly unknown[]
    ? WithoutFront<Given<Whole[0]>, Whole[1], Values, [Whole[3], Whole[4]]>
    : string extends keyof Whole[1]
      ? [LooseInput, Whole[1], string, unknown, unknown]
      : [
          AsArgument<Simplify<Without<Bindable<Whole[0]>, keyof Values>>>,
          Simplify<Without<Whole[1], keyof Values>>,
          Whole[2],
          { path: Whole[3]; written: { -readonly [Key in keyof Values]: Widened<Values[Key]> } },
          Whole[4],
        ]
  : never;

/** All that a link's type asks of a value: whether it is missing, has items, or is written as one text. */
type Widened<Value> = Value extends null | undefined ? Value : Value extends Scalar ? string : object;

/** A positional route without as many leading positions as `Values` has. */
type WithoutFront<Input, Output, Values, Link extends unknown[]> = Values extends readonly [unknown, ...infer Rest]
  ? [Input, Output] extends [readonly [unknown?, ...infer Inputs], [unknown, ...infer Outputs]]
    ? WithoutFront<Readonly<Inputs>, Outputs, Rest, Link>
    : LooseTraits
  : Output extends []
    ? [Record<string, never> | void, Simplify<Empty>, string, ...Link]
    : [AsArgument<Input>, Output, string, ...Link];

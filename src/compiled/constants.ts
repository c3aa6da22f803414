// Emitted code names no global, since the module around it may have a `Date` or an `Object` of its own.
export const dateAt = (time: number): Date => new Date(time);

export const regExp = (source: string, flags?: string): RegExp => new RegExp(source, flags);

export const frozen = <Value>(value: Value): Value => Object.freeze(value);

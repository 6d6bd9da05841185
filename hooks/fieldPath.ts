/** Values that a form treats as a whole, with no fields inside them. */
type Whole =
  | Date
  | Blob
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | ((...args: never[]) => unknown);

/** Every path into `T`. `Depth` stops a type that contains itself. */
type PathsIn<
  T,
  Index extends string,
  Depth extends unknown[],
> = unknown extends T
  ? string
  : Depth['length'] extends 5
    ? never
    : T extends Whole | string | number | boolean
      ? never
      : T extends readonly (infer Row)[]
        ? Index | `${Index}.${PathsIn<Row, Index, [...Depth, 1]>}`
        : T extends object
          ? (keyof T & string) | NestedPath<T, Index, [...Depth, 1]>
          : never;

/** The paths that lead inside a field, such as `address.city` or `items.0.name`. */
export type NestedPath<
  Values,
  Index extends string = `${number}`,
  Depth extends unknown[] = [],
> = {
  [
    Key in keyof Values & string
  ]: `${Key}.${PathsIn<Values[Key], Index, Depth>}`;
}[keyof Values & string];

/** A key of the values, or a path such as `address.city` or `items.0.name`. */
export type FieldName<Values> = (keyof Values & string) | NestedPath<Values>;

/** The type of the field with this name. */
export type ValueAt<T, Name> = unknown extends T
  ? T
  : T extends null | undefined
    ? undefined
    : Name extends keyof T
      ? T[Name]
      : T extends readonly (infer Row)[]
        ? Name extends `${string}.${infer Rest}`
          ? ValueAt<Row, Rest>
          : Row
        : {
            [Key in keyof T & string]: Name extends `${Key}.${infer Rest}`
              ? ValueAt<T[Key], Rest>
              : never;
          }[keyof T & string];

/** The names of the fields that hold a `Kind`. */
export type NameOf<Values, Kind, Name = FieldName<Values>> = Name extends string
  ? unknown extends ValueAt<Values, Name>
    ? Name
    : [ValueAt<Values, Name>] extends [Kind]
      ? Name
      : never
  : never;

function has(holder: unknown, key: string): holder is Record<string, unknown> {
  return (
    typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key)
  );
}

/** Reads a key, but not what every object inherits, such as `constructor`. */
export function own(holder: unknown, key: string): unknown {
  if (key in Object.prototype && !has(holder, key)) return undefined;
  return (holder as Record<string, unknown> | null | undefined)?.[key];
}

/** Splits a name into keys. A key that exists wins, even with a dot in it. */
function keysOf(holder: unknown, name: string, nested = false): string[] {
  if (has(holder, name)) return [name];
  const parts = name.split('.');
  for (let length = 1; length < parts.length; length++) {
    const key = parts.slice(0, length).join('.');
    if (has(holder, key) && typeof (holder[key] ?? {}) === 'object') {
      const rest = parts.slice(length).join('.');
      return [key, ...keysOf(holder[key], rest, true)];
    }
  }
  // A name that leads into none of the form's objects is a key of its own.
  return nested ? parts : [name];
}

export function getAt(values: object, name: string): unknown {
  if (has(values, name)) return values[name];
  return keysOf(values, name).reduce<unknown>(own, values);
}

/** Copies only the objects on the way to the field. The rest stay the same. */
export function setAt<Values extends object>(
  values: Values,
  name: string,
  value: unknown,
): Values {
  function put(holder: unknown, [key, ...rest]: string[]): unknown {
    if (key === undefined) return value;
    const child = put(own(holder, key), rest);
    return /^\d+$/.test(key) && Array.isArray(holder ?? [])
      ? Object.assign([...((holder ?? []) as unknown[])], { [key]: child })
      : { ...(holder as object), [key]: child };
  }
  return put(values, keysOf(values, name)) as Values;
}

/** Whether `name` is the field `parent`, or a field inside it. */
export function isWithin(
  values: object,
  name: string,
  parent: string,
): boolean {
  if (name === parent) return true;
  return name.startsWith(`${parent}.`) && keysOf(values, name).length > 1;
}

/** Turns `items.*.name` into the name of that field in each row. */
export function expand(values: object, pattern: string): string[] {
  const star = pattern.search(/\.\*(\.|$)/);
  if (star < 0 || keysOf(values, pattern).length === 1) return [pattern];
  const list = pattern.slice(0, star);
  const rows = getAt(values, list);
  if (!Array.isArray(rows)) return [];
  return rows.flatMap((_, index) =>
    expand(values, `${list}.${index}${pattern.slice(star + 2)}`),
  );
}

/** A row of an API table. In a description or a default, backticks mark code. */
export interface ApiField {
  name: string;
  type: string;
  optional: boolean;
  defaultValue?: string;
  description: string;
}

/** What a type holds. */
export interface ApiShape {
  fields: ApiField[];
  /** Types from outside the library that it also has the fields of, such as `RequestInit`. */
  inherits: string[];
}

export interface ApiTable extends ApiShape {
  title: string;
  description: string;
}

export interface HookApi {
  name: string;
  description: string;
  /** One for each overload. */
  signatures: string[];
  examples: string[];
  parameters: ApiField[];
  /** The fields of each parameter that is an object, under the parameter's name. */
  options: ApiTable[];
  returns: ApiShape & { type: string; description: string };
  /** The library's object types that the tables above mention. */
  types: ApiTable[];
  /** The declarations of its other types that they mention, such as unions. */
  aliases: string[];
}

import { Parser, type Program } from 'acorn';

// With its types stripped, `export { SomeType }` names nothing. That is no mistake of the reader's.
const TypelessParser = Parser.extend(
  (Base) =>
    class extends Base {
      checkLocalExport(): void {}
    },
);

export function parse(code: string): Program {
  return TypelessParser.parse(code, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
    allowAwaitOutsideFunction: false,
  });
}

/** The frame's stylesheet, which esbuild inlines as text. */
declare module '*/base.css' {
  const text: string;
  export default text;
}

/** React ships this entry without types. */
declare module 'react/compiler-runtime';

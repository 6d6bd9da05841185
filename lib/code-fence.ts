/** How a line is set apart, as the name of the HTML element that says so. */
export type LineKind = 'span' | 'mark' | 'ins' | 'del';

export interface CodeFence {
  /** The code, without diff markers. */
  code: string;
  /** One entry for each line of `code`. */
  kinds: LineKind[];
  title?: string;
  /** The code is a deliberate mistake. */
  wrong: boolean;
  /** The code is an excerpt, not a whole module. */
  partial: boolean;
}

const CHANGES: Record<string, LineKind> = { '+': 'ins', '-': 'del' };

/** Reads a code fence and the words after its language, as docs/authoring.md describes them. */
export function parseCodeFence(text: string, meta: string): CodeFence {
  const title = /title="([^"]*)"/.exec(meta);
  const rest = title ? meta.replace(title[0], '') : meta;
  const flags = rest.split(/\s+/);
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const isDiff = flags.includes('diff');
  const ranges = parseRanges(rest);

  return {
    code: (isDiff ? removeMarkers(lines) : lines).join('\n'),
    kinds: lines.map((line, index) => {
      const change = isDiff ? CHANGES[line.charAt(0)] : undefined;
      const marked = ranges.some(([from, to]) => from <= index + 1 && index + 1 <= to);
      return change ?? (marked ? 'mark' : 'span');
    }),
    title: title?.[1],
    wrong: flags.includes('wrong'),
    partial: flags.includes('partial'),
  };
}

function parseRanges(meta: string): [from: number, to: number][] {
  const list = /\{([\d\s,-]+)\}/.exec(meta)?.[1] ?? '';
  return [...list.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, from, to]) => [
    Number(from),
    Number(to ?? from),
  ]);
}

/** A marker may have a column to itself, stand in for a space, or be put in front of the line. */
function removeMarkers(lines: string[]): string[] {
  const hasMarkerColumn = lines.every((line) => /^([-+ ]|$)/.test(line));
  if (hasMarkerColumn) return dedent(lines.map((line) => line.slice(1)));
  return lines.map((line) => {
    if (!/^[-+]/.test(line)) return line;
    const rest = line.slice(1);
    return indentOf(rest) % 2 === 1 ? ` ${rest}` : rest;
  });
}

function dedent(lines: string[]): string[] {
  const indent = Math.min(...lines.filter((line) => line.trim()).map(indentOf));
  return lines.map((line) => line.slice(indent));
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

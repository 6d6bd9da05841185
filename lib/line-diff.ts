import { structuredPatch } from 'diff';
import type { LineKind } from './code-fence';

const KINDS: Record<string, LineKind> = { '+': 'ins', '-': 'del' };

/** The changed lines with a few around them, as a code block takes them. */
export function lineDiff(before: string, after: string): { code: string; kinds: LineKind[] } {
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: 3 });
  const lines = hunks
    .flatMap((hunk, index) => (index === 0 ? hunk.lines : [' // …', ...hunk.lines]))
    // "\ No newline at end of file"
    .filter((line) => !line.startsWith('\\'));
  return {
    code: lines.map((line) => line.slice(1)).join('\n'),
    kinds: lines.map((line) => KINDS[line.charAt(0)] ?? 'span'),
  };
}

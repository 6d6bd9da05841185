import type { CSSProperties, ReactNode } from 'react';
import type { LineKind } from '@/lib/code-fence';
import { highlightLines } from '@/lib/highlight';

interface CodeLinesProps {
  code: string;
  lang: string;
  kinds?: LineKind[];
}

/** Highlighted code that scrolls sideways, by keyboard too. */
export async function CodeLines({ code, lang, kinds = [] }: CodeLinesProps): Promise<ReactNode> {
  const lines = await highlightLines(code, lang);
  const html = lines
    .map((line, index) => {
      const tag = kinds[index] ?? 'span';
      return `<${tag} class="line">${line}</${tag}>`;
    })
    .join('\n');
  return (
    <pre tabIndex={0} className="code-lines" style={{ '--lines': lines.length } as CSSProperties}>
      <code dangerouslySetInnerHTML={{ __html: html }} />
    </pre>
  );
}

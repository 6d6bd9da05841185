import { isValidElement, type ReactNode } from 'react';
import { parseCodeFence } from '@/lib/code-fence';
import { CodeBlock } from './CodeBlock';

interface FenceCodeProps {
  children?: string;
  className?: string;
  /** From lib/remark-code-meta.mjs. */
  'data-meta'?: string;
}

/** Stands in for the `<pre><code>` that MDX makes of a code fence. */
export function Fence({ children }: { children?: ReactNode }): ReactNode {
  if (!isValidElement<FenceCodeProps>(children)) return <pre>{children}</pre>;
  const { children: text = '', className, 'data-meta': meta = '' } = children.props;
  const lang = className?.replace('language-', '') ?? 'text';
  if (lang === 'diff') return <CodeBlock lang="tsx" {...parseCodeFence(text, `${meta} diff`)} />;
  return <CodeBlock lang={lang} {...parseCodeFence(text, meta)} />;
}

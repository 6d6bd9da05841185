import { Pencil } from 'lucide-react';
import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { useSession } from './context';
import { ToolButton } from '@/components/ui/ToolButton';

interface PlaceholderProps {
  /** The first file, highlighted at build. */
  html: string;
  /** Called when the reader looks likely to edit. */
  onIntent: () => void;
}

/** The column under the pointer. The font is monospaced, so a line's width tells it. */
function columnAt(line: Element, x: number): number {
  const text = document.createRange();
  text.selectNodeContents(line);
  const { left, width } = text.getBoundingClientRect();
  return width ? Math.max(0, Math.round(((x - left) / width) * line.textContent.length)) : 0;
}

/** Stands in for the editor, at the same size, until the reader asks to edit. */
export function Placeholder({ html, onIntent }: PlaceholderProps): ReactNode {
  const { workspace } = useSession();
  const code = useRef<HTMLPreElement>(null);

  // Hands the scroll position on, so that the code doesn't jump when the editor takes over.
  useLayoutEffect(() => {
    const element = code.current;
    const area = element?.closest<HTMLElement>('.code-area');
    return () => void (area && (area.dataset.scrollTop = String(element?.scrollTop)));
  }, []);

  function editAtPointer({ currentTarget, clientX, clientY }: MouseEvent): void {
    // Someone who selected text wants to copy it.
    if (!getSelection()?.isCollapsed) return;
    const lines = [...currentTarget.querySelectorAll('.line')];
    const index = Math.max(
      0,
      lines.findLastIndex((line) => line.getBoundingClientRect().top <= clientY),
    );
    const line = lines[index];
    workspace.showFile(undefined, index + 1, line ? columnAt(line, clientX) : 0);
  }

  return (
    <div className="h-full" onPointerEnter={onIntent} onFocus={onIntent}>
      <ToolButton
        icon={Pencil}
        label="Edit"
        showLabel="always"
        className="needs-script absolute right-4 bottom-4 z-10 border border-line bg-surface text-accent! shadow-sm"
        onClick={() => workspace.showFile(undefined, 1)}
      />
      <pre
        ref={code}
        className="code-placeholder"
        tabIndex={0}
        translate="no"
        onClick={editAtPointer}
      >
        <code dangerouslySetInnerHTML={{ __html: html }} />
      </pre>
    </div>
  );
}

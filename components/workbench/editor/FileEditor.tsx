import { EditorView } from '@codemirror/view';
import { CodeEditor, type CodeEditorRef } from '@codesandbox/sandpack-react';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { editorHelp } from './assist';
import type { FileMemory } from './fileMemory';

export function FileEditor({ path, memory }: { path: string; memory: FileMemory }): ReactNode {
  const { workspace, runner } = useSession();
  const code = useStore(workspace, (state) => state.files?.[path] ?? '');
  const cursorRequest = useStore(workspace, (state) => state.cursorRequest);
  const editor = useRef<CodeEditorRef>(null);
  const hintId = useId();

  // Sandpack appends extensions again whenever this array's contents change.
  const extensions = useMemo(
    () => [
      EditorView.domEventObservers({
        focus: () => runner.expectEdits(true),
        blur: () => runner.expectEdits(false),
      }),
      editorHelp(() => ({ files: workspace.state.files ?? {}, path })),
    ],
    [runner, workspace, path],
  );

  // Sandpack calls the wrapper that takes the Tab key a textbox, though it holds the real one.
  useEffect(() => {
    const wrapper = editor.current?.getCodemirror()?.dom.parentElement;
    wrapper?.removeAttribute('aria-autocomplete');
    wrapper?.removeAttribute('aria-multiline');
    wrapper?.setAttribute('role', 'group');
    wrapper?.setAttribute('aria-label', `${path.slice(1)} editor`);
    wrapper?.setAttribute('aria-describedby', hintId);
  }, [path, hintId]);

  // A file is as the reader left it. The first takes over the placeholder's scroll position.
  useEffect(() => {
    const view = editor.current?.getCodemirror();
    if (!view || memory.restore(path, view)) return;
    const area = view.dom.closest('.code-area');
    view.scrollDOM.scrollTo({ top: Number(area?.getAttribute('data-scroll-top')) });
    area?.removeAttribute('data-scroll-top');
  }, [memory, path]);

  // A layout effect, because by the time that others clean up, the scroll position is lost.
  useLayoutEffect(() => {
    const handle = editor.current;
    return () => {
      const view = handle?.getCodemirror();
      if (view) memory.keep(path, view);
      // An element that is removed doesn't always report that it has lost the focus.
      if (view?.hasFocus) runner.expectEdits(false);
    };
  }, [memory, path, runner]);

  useEffect(() => {
    const view = editor.current?.getCodemirror();
    if (!view || !cursorRequest) return;
    const { doc } = view.state;
    const line = doc.line(Math.min(cursorRequest.line, doc.lines));
    view.dispatch({
      selection: { anchor: Math.min(line.from + cursorRequest.column, line.to) },
      scrollIntoView: true,
    });
    view.focus();
    workspace.clearCursorRequest();
  }, [cursorRequest, workspace]);

  return (
    <>
      <CodeEditor
        ref={editor}
        code={code}
        filePath={path}
        initMode="immediate"
        showLineNumbers
        extensions={extensions}
        onCodeUpdate={(text) => workspace.edit(path, text)}
      />
      <p id={hintId} className="editor-hint">
        <span data-when="outside">Press Enter to edit.</span>{' '}
        <span data-when="inside">Press Escape, then Tab, to leave.</span>
      </p>
    </>
  );
}

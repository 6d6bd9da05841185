import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { Modal } from '@/components/ui/Modal';
import { newPathFault, toPath } from '@/lib/browser/playground/file-names';
import type { Files } from '@/sandbox/project';

interface NameDialogProps {
  title: string;
  verb: string;
  initial: string;
  /** The files that the name must not clash with. */
  others: Files;
  onName: (path: string) => void;
  onClose: () => void;
}

export function NameDialog(props: NameDialogProps): ReactNode {
  const [name, setName] = useState(props.initial);
  const [fault, setFault] = useState<string | null>(null);
  const noteId = useId();

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    const path = toPath(name);
    const found = newPathFault(path, props.others);
    setFault(found);
    event.preventDefault();
    if (found) return;
    // Closing hands the focus back, so it comes first: a new file takes the focus for its editor.
    event.currentTarget.closest('dialog')?.close();
    props.onName(path);
  }

  return (
    <Modal title={props.title} className="w-sm" onClose={props.onClose}>
      <form className="grid gap-2 p-4" onSubmit={submit}>
        <label className="grid gap-1 font-medium">
          File name
          <input
            required
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            value={name}
            aria-invalid={fault !== null}
            aria-describedby={noteId}
            className="min-w-0 rounded-lg border border-muted bg-page px-2.5 py-1.5 font-mono text-base font-normal sm:text-sm"
            onChange={(event) => setName(event.target.value)}
          />
        </label>
        <div id={noteId} className="text-[13px] wrap-anywhere">
          {fault ? (
            <p role="alert" className="text-danger">
              That name won’t do: {fault}.
            </p>
          ) : (
            <p className="text-muted">A slash makes a folder: components/Card.tsx</p>
          )}
        </div>
        <button className="justify-self-end rounded-lg bg-accent px-4 py-1.5 font-medium text-on-accent">
          {props.verb}
        </button>
      </form>
    </Modal>
  );
}

import { useState, type ComponentType, type ReactNode } from 'react';
import { Deferred } from '@/components/ui/Deferred';
import { Modal } from '@/components/ui/Modal';
import { loadCode } from '@/sandbox/download/load-code';

const loadDiff = async (): Promise<ComponentType> => (await loadCode(import('./Diff'))).Diff;

export function ChangesButton(props: { label: string; className: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        title="Compare this code with the original"
        aria-haspopup="dialog"
        className={props.className}
        onClick={() => setOpen(true)}
      >
        {props.label}
      </button>
      {open && (
        <Modal title="Changes from the original" className="w-4xl" onClose={() => setOpen(false)}>
          <Deferred load={loadDiff} name="The comparison" />
        </Modal>
      )}
    </>
  );
}

import type { ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import type { Place } from '@/sandbox/inspector/messages';
import { fileAndLine } from './wording';

interface SourceLinkProps {
  place?: Place;
  className?: string;
  children: ReactNode;
}

/** A name that opens the editor at its line. */
export function SourceLink({ place, className = '', children }: SourceLinkProps): ReactNode {
  const { workspace } = useSession();
  if (!place) return <span className={className}>{children}</span>;
  return (
    <button
      type="button"
      title={`Go to ${fileAndLine(place)}`}
      className={`min-h-6 min-w-6 cursor-pointer text-left underline-offset-2 hover:underline ${className}`}
      onClick={() => workspace.showFile(place.path, place.line)}
    >
      {children}
    </button>
  );
}

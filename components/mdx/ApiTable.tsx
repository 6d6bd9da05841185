import type { ReactNode } from 'react';
import type { ApiField, ApiShape } from '@/lib/api';
import { highlightType } from '@/lib/highlight';
import { InlineText } from '../site/InlineText';

interface ApiTableProps extends ApiShape {
  title: ReactNode;
  description?: string;
}

/** One titled part of a hook's reference. */
export function ApiTable({ title, description, fields, inherits }: ApiTableProps): ReactNode {
  return (
    <div className="mt-7">
      <h3 className="font-display text-lg font-semibold">{title}</h3>
      {description && (
        <p className="mt-1 text-[0.9375rem]">
          <InlineText text={description} />
        </p>
      )}
      {fields.length > 0 && (
        <table className="data-table mt-2 border-t">
          <thead className="sr-only">
            <tr>
              <th>Name</th>
              <th>Type and meaning</th>
            </tr>
          </thead>
          <tbody>
            {fields.map((field) => (
              <Row key={field.name} {...field} />
            ))}
          </tbody>
        </table>
      )}
      {inherits.map((type) => (
        <p key={type} className="mt-3 text-sm text-muted">
          And every field of <code className="inline-code">{type}</code>.
        </p>
      ))}
    </div>
  );
}

async function Row({
  name,
  type,
  optional,
  defaultValue,
  description,
}: ApiField): Promise<ReactNode> {
  return (
    <tr className="max-sm:block max-sm:border-b max-sm:py-2.5 max-sm:*:block max-sm:*:border-0 max-sm:*:p-0">
      <th scope="row" className="w-44 font-mono text-[0.8125rem] font-semibold">
        {name}
        {optional && (
          <span title="Optional" className="font-normal text-muted">
            ?
          </span>
        )}
      </th>
      <td className="pr-0 wrap-anywhere">
        <code
          className="line text-[0.8125rem]"
          dangerouslySetInnerHTML={{ __html: await highlightType(type) }}
        />
        <p className="mt-0.5">
          <InlineText text={description} />
          {defaultValue && (
            <span className="text-muted">
              {' '}
              Default: <InlineText text={defaultValue} />
            </span>
          )}
        </p>
      </td>
    </tr>
  );
}

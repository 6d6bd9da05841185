import type { ReactNode } from 'react';
import { getHookApi } from '@/lib/api';
import { InlineText } from '../site/InlineText';
import { ApiTable } from './ApiTable';
import { CodeBlock } from './CodeBlock';

/** A hook's reference, generated from its types and doc comments. */
export function HookApi({ name }: { name: string }): ReactNode {
  const { description, signatures, parameters, options, returns, types, aliases, examples } =
    getHookApi(name);
  const returned =
    returns.description || (returns.type === 'void' ? 'Nothing.' : `\`${returns.type}\``);

  return (
    <div data-hook-api={name}>
      <CodeBlock lang="ts" code={signatures.join('\n')} />
      {description.split('\n\n').map((paragraph) => (
        <p key={paragraph} className="mt-4">
          <InlineText text={paragraph} />
        </p>
      ))}
      {parameters.length > 0 && <ApiTable title="Parameters" fields={parameters} inherits={[]} />}
      {options.map(({ title, ...table }) => (
        <ApiTable
          key={title}
          {...table}
          title={
            title === 'options' ? (
              'Options'
            ) : (
              <>
                Fields of <TypeName name={title} />
              </>
            )
          }
        />
      ))}
      <ApiTable
        {...returns}
        title="Returns"
        description={returns.fields.length > 0 ? returns.description : returned}
      />
      {types.map(({ title, ...table }) => (
        <ApiTable key={title} {...table} title={<TypeName name={title} />} />
      ))}
      <div className="mt-7 space-y-4">
        {aliases.length > 0 && <CodeBlock lang="ts" title="Types" code={aliases.join('\n\n')} />}
        {examples.map((code) => (
          <CodeBlock key={code} lang="tsx" title="Example" code={code} />
        ))}
      </div>
    </div>
  );
}

function TypeName({ name }: { name: string }): ReactNode {
  return <code className="text-[0.9375rem]">{name}</code>;
}

import type { ReactNode } from 'react';
import type { Heading as PageHeading, Hook } from '@/lib/catalogue';
import { absoluteUrl, withBasePath } from '@/lib/browser/site-url';
import manifest from '@/package.json';
import { CodeBlock } from '../../mdx/CodeBlock';
import { Heading } from '../../mdx/Heading';
import { InlineText } from '../InlineText';
import { CopyHook } from './CopyHook';
import { ShadcnCommand } from './ShadcnCommand';

export const TAKE_HOME_HEADING: PageHeading = {
  depth: 2,
  id: 'take-it-home',
  text: 'Take it home',
};

const LANGUAGES = { ts: 'TypeScript', js: 'JavaScript' };

/** The three ways to get a hook into the reader's project. */
export function TakeHome({ hook }: { hook: Hook }): ReactNode {
  const { name, slug, needs } = hook;
  const others = needs.length - 1;
  const siblings = others === 1 ? 'the file that it needs' : `the ${others} files that it needs`;
  const withSiblings = others > 0 ? `\`${name}\` and ${siblings}` : `\`${name}\``;

  return (
    <>
      <Heading as="h2" id={TAKE_HOME_HEADING.id}>
        {TAKE_HOME_HEADING.text}
      </Heading>
      <p>
        <strong>Copy it.</strong>{' '}
        <InlineText
          text={`You get ${withSiblings} as one file to paste, which imports nothing but React.`}
        />
      </p>
      <div className="space-y-2">
        {Object.entries(LANGUAGES).map(([extension, language]) => (
          <CopyHook
            key={extension}
            language={language}
            file={`${name}.${extension}`}
            url={withBasePath(`/copy/${name}.${extension}.txt`)}
          />
        ))}
      </div>
      <p>
        <strong>Add it with shadcn.</strong>{' '}
        {others > 0
          ? 'The files stay separate, so the next hook that you add shares them.'
          : 'It goes in your hooks folder.'}
      </p>
      <ShadcnCommand url={absoluteUrl(`/r/${slug}.json`)} />
      <p>
        <strong>Install the package.</strong>{' '}
        <InlineText text="It is not on the npm registry. Run `npm pack` in a checkout of Hookbook, then install the tarball." />
      </p>
      <CodeBlock lang="sh" code={`npm install /path/to/${manifest.name}-${manifest.version}.tgz`} />
      <CodeBlock lang="ts" code={`import { ${name} } from '${manifest.name}';`} />
    </>
  );
}

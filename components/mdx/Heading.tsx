import type { ReactNode } from 'react';

export interface HeadingProps {
  id?: string;
  children?: ReactNode;
}

/** A heading that links to itself. */
export function Heading({
  as: Tag,
  id,
  children,
}: HeadingProps & { as: 'h2' | 'h3' | 'h4' }): ReactNode {
  return (
    <Tag id={id}>
      <a href={`#${id}`} className="heading-link">
        {children}
      </a>
    </Tag>
  );
}

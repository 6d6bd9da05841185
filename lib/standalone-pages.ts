import { SITE_DESCRIPTION, type PageDetails } from './metadata';

// The routes that have no MDX file to take a title and description from.

export const HOME_DETAILS: PageDetails = {
  title: 'React hooks, live and editable',
  description: SITE_DESCRIPTION,
  path: '/',
};

export const GALLERY_DETAILS: PageDetails = {
  title: 'Recipes',
  description: 'Every live example on the site. Find one by what it does, or by a hook it calls.',
  path: '/recipes/',
};

export const MAP_DETAILS: PageDetails = {
  title: 'Composition map',
  description: 'Which of the library’s hooks are built from which, drawn from their imports.',
  path: '/map/',
};

export const PLAYGROUND_DETAILS: PageDetails = {
  title: 'Playground',
  description: 'Write or paste React code, import any hook, and share it as a link. No account.',
  path: '/playground/',
};

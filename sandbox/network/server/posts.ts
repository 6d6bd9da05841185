import { find, json, type Handler, type Routes } from './http';
import type { User } from './users';

/** Three for each user but the last, who has none, so that a demo can show an empty list. */
const writings = [
  ['Why our build got slow', 'One import pulled in every icon we own.'],
  ['Notes on code review', 'Small changes get real answers.'],
  ['A week without meetings', 'We wrote more down, and shipped on Thursday.'],
  ['Choosing a typeface', 'Start with the numerals.'],
  ['Designing empty states', 'Say what goes here, and how to add it.'],
  ['Colour in dark mode', 'Turn the saturation down first.'],
  ['Caching without tears', 'Decide how stale is too stale.'],
  ['Reading a flame chart', 'Look for wide bars, not tall ones.'],
  ['Retries that back off', 'Double the wait, and set a ceiling.'],
  ['Planning a small release', 'Cut the list in half, twice.'],
  ['Saying no kindly', 'Give the reason and the next best thing.'],
  ['Our first on-call rota', 'Nobody takes two weekends running.'],
  ['Five interviews later', 'No one had found the export button.'],
  ['What surveys miss', 'People forget their own workarounds.'],
  ['Testing on old phones', 'The spinner was most of the visit.'],
  ['The most common ticket', 'It is still the password reset.'],
  ['Writing a status update', 'Say when the next one is due.'],
  ['Bugs worth a phone call', 'Anything that loses what someone typed.'],
  ['Shorter error messages', 'Name the cause, then the way out.'],
  ['Examples come first', 'Readers scroll until they see code.'],
  ['Naming a button', 'Use the verb that the reader would.'],
] as const;

export function postRoutes(users: User[]): Routes {
  const posts = writings.map(([title, body], index) => {
    const userId = Math.floor(index / 3) + 1;
    return { id: index + 1, userId, title, body, likes: (12 + index * 7) % 31, liked: false };
  });
  const by = (id: string): typeof posts => posts.filter(({ userId }) => String(userId) === id);
  const setLiked =
    (liked: boolean): Handler =>
    (_, id) => {
      const post = find(posts, id, 'post');
      post.likes += Number(liked) - Number(post.liked);
      post.liked = liked;
      return json(post);
    };

  return {
    'GET /api/users/:id/posts': (_, id) => json(by(String(find(users, id, 'user').id))),
    'GET /api/posts': ({ query }) => {
      const userId = query.get('userId');
      return json(userId ? by(userId) : posts);
    },
    'GET /api/posts/:id': (_, id) => json(find(posts, id, 'post')),
    'POST /api/posts/:id/like': setLiked(true),
    'DELETE /api/posts/:id/like': setLiked(false),
  };
}

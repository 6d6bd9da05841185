import { useUser, type User } from './useUser';
import { useUserPosts, type Post } from './useUserPosts';

type Author =
  | { status: 'failed'; retry: () => void }
  | { status: 'finding' }
  | { status: 'missing' }
  | { status: 'found'; user: User; posts: Post[] | undefined };

export function useAuthor(username: string): Author {
  const user = useUser(username);
  const posts = useUserPosts(user.data?.id);

  // Every hook has been called, so it is safe to return early.
  if (user.error) return { status: 'failed', retry: user.refetch };
  if (posts.error) return { status: 'failed', retry: posts.refetch };
  if (user.loading) return { status: 'finding' };
  if (!user.data) return { status: 'missing' };
  return { status: 'found', user: user.data, posts: posts.data };
}

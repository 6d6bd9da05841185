import { main, UserError } from '@/cli/main';
import { ContentError } from '@/lib/catalogue';

/** Like `main`, for a command that reads content/ or hooks/: an author's mistake is told plainly. */
export function contentMain(body: () => void | Promise<void>): void {
  main(async () => {
    try {
      await body();
    } catch (error) {
      throw error instanceof ContentError ? new UserError(error.message) : error;
    }
  });
}

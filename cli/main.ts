/** A failure that the person at the terminal can mend. It is shown without a stack trace. */
export class UserError extends Error {}

/** Runs a command's body, turning a `UserError` into a message and exit code 1. */
export function main(body: () => void | Promise<void>): void {
  Promise.resolve()
    .then(body)
    .catch((error: unknown) => {
      console.error(error instanceof UserError ? error.message : error);
      process.exit(1);
    });
}

/** An authoring mistake. It stops the build, and its message starts with the file. */
export class ContentError extends Error {
  override name = 'ContentError';

  constructor(file: string, message: string) {
    super(`${file}: ${message}`);
  }
}

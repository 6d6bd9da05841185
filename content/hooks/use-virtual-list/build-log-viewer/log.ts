export const LINES = Array.from({ length: 100_000 }, (_, i) => {
  const number = i + 1;
  const failed = number % 31_416 === 0;
  const text = `${failed ? 'Failed' : 'Built'} page-${number}.html`;
  return { number, failed, text };
});

export const ERRORS = LINES.filter((line) => line.failed);

/** The event with this id, counting from 1, or nothing once the stream is over. */
export type Stream = (id: number) => { type: string; data: unknown } | undefined;

const activity = [
  'Amara opened a pull request',
  'Bruno left a comment',
  'Chen merged a branch',
  'Dalia planned a release',
  'Elin shared her notes',
  'Farid closed a ticket',
  'Grace updated the docs',
  'Hana uploaded a design',
];

const deploy = [
  ...['Installing', 'Building', 'Testing', 'Uploading'].map((step, index) => ({
    type: 'progress',
    data: { percent: (index + 1) * 25, step },
  })),
  { type: 'done', data: { version: '1.4.0' } },
];

export const streams = new Map<string, Stream>([
  [
    '/api/events',
    (id) => ({ type: 'message', data: { id, text: activity[(id - 1) % activity.length] } }),
  ],
  ['/api/deploy', (id) => deploy[id - 1]],
]);

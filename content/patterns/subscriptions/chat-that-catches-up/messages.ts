export interface Message {
  id: string;
  user: string;
  text: string;
  sentAt: string;
}

/** Joins two lists that may overlap, oldest first. */
export function merge(history: Message[], live: Message[]): Message[] {
  const byId = new Map<string, Message>();
  for (const message of [...history, ...live]) {
    byId.set(message.id, message);
  }
  return [...byId.values()].sort(
    (a, b) => Date.parse(a.sentAt) - Date.parse(b.sentAt),
  );
}

// Stands in for a connection: it delivers only while it is open.
const rooms = new Set<string>();

export function open(room: string): void {
  rooms.add(room);
  console.log(`opened ${room}`);
}

export function send(room: string, text: string): void {
  console.log(`${rooms.has(room) ? 'sent' : 'LOST'} ${text}`);
}

export function close(room: string): void {
  rooms.delete(room);
  console.log(`closed ${room}`);
}

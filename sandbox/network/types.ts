/** The conditions that a reader can change. */
export interface NetworkSettings {
  /** Milliseconds for a response, a socket's reply, or opening a connection. */
  latency: number;
  outOfOrder: boolean;
  /** Turns itself off once a request has failed. */
  failNext: boolean;
  offline: boolean;
}

export const defaultSettings: NetworkSettings = {
  latency: 300,
  outOfOrder: false,
  failNext: false,
  offline: false,
};

/** How many entries are worth keeping, how much traffic each holds, and how long a text can be. */
export const MAX_ENTRIES = 200;
export const MAX_TRAFFIC = 10;
export const MAX_TEXT = 800;

export const STATES = [
  'pending',
  'aborted',
  'failed',
  'connecting',
  'open',
  'closed',
  'dropped',
] as const;

/** An HTTP status, or a state. */
export type Outcome = number | (typeof STATES)[number];

/** A body or a message, or a note on why something failed. */
export interface Traffic {
  kind: 'sent' | 'received' | 'note';
  text: string;
}

/** One request or connection. It is reported again, under the same id, whenever it changes. */
export interface NetworkEntry {
  id: number;
  /** An HTTP method, `WS` or `SSE`. */
  method: string;
  url: string;
  outcome: Outcome;
  /** Milliseconds since the network was installed. `end` is null until it is over. */
  start: number;
  end: number | null;
  /** The latest few, oldest first. */
  traffic: Traffic[];
}

export interface ChatPost {
  room: string;
  user: string;
  text: string;
}

export type NetworkReport =
  | { type: 'entry'; entry: NetworkEntry }
  | { type: 'failure-used' }
  /** For the host to pass on to other copies of the app. */
  | { type: 'chat'; post: ChatPost };

export type NetworkCommand =
  | { type: 'configure'; settings: Partial<NetworkSettings> }
  | { type: 'drop' }
  | { type: 'chat'; post: ChatPost };

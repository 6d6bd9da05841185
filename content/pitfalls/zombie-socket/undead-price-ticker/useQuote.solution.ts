import { useEffect, useState } from 'react';

interface Quote {
  symbol: string;
  price: number;
}

export function useQuote(): Quote | null {
  const [quote, setQuote] = useState<Quote | null>(null);

  useEffect(() => {
    let socket: WebSocket;
    let retry: ReturnType<typeof setTimeout> | undefined;

    function connect(): void {
      socket = new WebSocket('/ws/ticker');
      socket.onmessage = (event) => {
        setQuote(JSON.parse(event.data));
      };
      socket.onclose = () => {
        retry = setTimeout(connect, 1000);
      };
    }

    connect();
    return () => {
      clearTimeout(retry);
      socket.onclose = null;
      socket.close();
    };
  }, []);

  return quote;
}

import { useEffect, useState } from 'react';

interface Quote {
  symbol: string;
  price: number;
}

export function useQuote(): Quote | null {
  const [quote, setQuote] = useState<Quote | null>(null);

  useEffect(() => {
    let socket: WebSocket;

    function connect(): void {
      socket = new WebSocket('/ws/ticker');
      socket.onmessage = (event) => {
        setQuote(JSON.parse(event.data));
      };
      socket.onclose = () => {
        setTimeout(connect, 1000);
      };
    }

    connect();
    return () => {
      socket.close();
    };
  }, []);

  return quote;
}

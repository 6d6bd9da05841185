export interface Repair {
  message: string;
  urgent: boolean;
  receipt: File | null;
  photos: File[];
}

export async function send(repair: Repair): Promise<void> {
  const body = new FormData();
  body.set('email', 'amara@example.com');
  body.set('message', repair.message);
  body.set('urgent', String(repair.urgent));
  if (repair.receipt) body.set('receipt', repair.receipt);
  for (const photo of repair.photos) body.append('photos', photo);

  const response = await fetch('/api/contact', { method: 'POST', body });
  if (!response.ok) throw new Error('Not sent. Please try again.');
}

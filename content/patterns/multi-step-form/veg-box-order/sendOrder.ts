export async function sendOrder(email: string, lines: string[]): Promise<void> {
  const response = await fetch('/api/contact', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ email, message: lines.join('\n') }),
  });
  if (!response.ok) throw new Error((await response.json()).message);
}

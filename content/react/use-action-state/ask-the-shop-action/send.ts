export interface State {
  sent?: boolean;
  values?: { email: string; message: string };
  errors?: { email?: string; message?: string; form?: string };
}

export async function send(_previous: State, data: FormData): Promise<State> {
  const values = {
    email: String(data.get('email')),
    message: String(data.get('message')),
  };

  try {
    const response = await fetch('/api/contact', {
      method: 'POST',
      body: data,
    });
    if (response.ok) return { sent: true };
    if (response.status === 422) {
      const { errors } = await response.json();
      return { values, errors };
    }
  } catch {
    // No connection: report it as any other failure, below.
  }
  return { values, errors: { form: 'Not sent. Please try again.' } };
}

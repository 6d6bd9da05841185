import { emailComplaint, failIfAsked, fieldsOf, trimmed, validate } from './fields';
import { json, type Routes } from './http';

export function contactRoutes(): Routes {
  let lastId = 0;
  return {
    'POST /api/contact': (request) => {
      const fields = fieldsOf(request);
      const message = trimmed(fields.message);
      validate({
        email: emailComplaint(trimmed(fields.email)),
        message: !message && 'Enter a message.',
      });
      failIfAsked(message);
      return json({ id: ++lastId, message: 'Thanks, we will reply soon.' }, 201);
    },
  };
}

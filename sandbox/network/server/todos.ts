import { failIfAsked, fieldsOf, trimmed, validate, type Fields } from './fields';
import { find, json, noContent, type Routes } from './http';

function checked(fields: Fields): { title: string; done: boolean } {
  const title = trimmed(fields.title);
  validate({ title: !title && 'Enter a title.' });
  failIfAsked(title);
  // Forms send text, and a ticked checkbox sends "on".
  return { title, done: ['true', 'on'].includes(String(fields.done)) };
}

export function todoRoutes(): Routes {
  const todos = [
    { id: 1, title: 'Buy oat milk', done: true },
    { id: 2, title: 'Book the dentist', done: false },
    { id: 3, title: 'Water the plants', done: false },
  ];
  let lastId = todos.length;

  return {
    'GET /api/todos': () => json(todos),
    'POST /api/todos': (request) => {
      const fields = checked(fieldsOf(request));
      todos.push({ id: ++lastId, ...fields });
      return json(todos.at(-1), 201);
    },
    'GET /api/todos/:id': (_, id) => json(find(todos, id, 'todo')),
    'PATCH /api/todos/:id': (request, id) => {
      const todo = find(todos, id, 'todo');
      return json(Object.assign(todo, checked({ ...todo, ...fieldsOf(request) })));
    },
    'DELETE /api/todos/:id': (_, id) => {
      todos.splice(todos.indexOf(find(todos, id, 'todo')), 1);
      return noContent;
    },
  };
}

import * as server from 'react-dom/server.browser';
import * as prerender from 'react-dom/static.browser';
import { packages } from './bridge';

// A script of its own, because few demos render to a string and this is a third of React's size.
packages['react-dom/server'] = packages['react-dom/server.browser'] = { ...server };
packages['react-dom/static'] = packages['react-dom/static.browser'] = { ...prerender };

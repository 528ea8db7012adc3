import { FormRequest } from '@formrequest/core';
import Handlebars from 'handlebars';
import type { App } from '../../http/frameworks.js';
import { type Setup, shop } from './shop.js';

/** The same pieces for each library: a form, a link that loads one, and a place that loads one at once. */
const PIECES = {
  Turbo: {
    form: (name: string, action: string, fields: string) =>
      `<turbo-frame id="${name}"><form name="${name}" method="post" action="${action}">${fields}</form></turbo-frame>`,
    link: (id: string) => `<turbo-frame id="post${id}"><a href="/posts/${id}/edit">Edit ${id}</a></turbo-frame>`,
    eager: (id: string) => `<turbo-frame id="post${id}" src="/posts/${id}/edit"></turbo-frame>`,
  },
  htmx: {
    form: (name: string, action: string, fields: string) =>
      `<form name="${name}" hx-post="${action}" hx-select="[name=${name}]" hx-swap="outerHTML">${fields}</form>`,
    link: (id: string) => `<p name="post${id}" hx-get="/posts/${id}/edit" hx-swap="outerHTML">Edit ${id}</p>`,
    eager: (id: string) => `<p hx-get="/posts/${id}/edit" hx-trigger="load" hx-swap="outerHTML"></p>`,
  },
};

const renderFields = Handlebars.compile(
  '<input name="title" value="{{old "title"}}"><p>{{firstError "title"}}</p><button>Save</button>',
);

class SavePost extends FormRequest {
  rules = () => ({ title: 'required|min:5' });
  messages = () => ({ 'title.min': ':input is too short.' });
}

/** The shop's set-up, with `/posts`: it has one form of its own, loads two at once, and two more on a click. */
export function blog(setup: Setup): App {
  const app = shop(setup);
  const { form, link, eager } = PIECES[setup.library ?? 'Turbo'];
  return {
    ...app,
    guard: SavePost,
    handler: ({ redirect }) => redirect('/posts'),
    page: (call) => {
      const path = Reflect.get(call.owner, 'path');
      const id = /^\/posts\/(\d)\/edit$/.exec(path)?.[1];
      const fields = renderFields(call.locals);
      if (id) return void call.send(200, form(`post${id}`, `/submit/${id}`, fields));
      if (path !== '/posts') return app.page?.(call);
      const head = '<!doctype html><script src="/library.js"></script><link rel="icon" href="data:,"><body>';
      call.send(200, head + link('1') + link('2') + eager('3') + eager('4') + form('create', '/submit', fields));
    },
  };
}

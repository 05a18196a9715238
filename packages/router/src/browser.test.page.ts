import { createCtx, effect, getDefaultCtx } from '@annette/core';
import { route, setBasePath, startRouter } from './index.ts';

setBasePath('/app/');
const user = route('users/:name');
const stopRouter = startRouter();
// The second context is never started, and follows the address bar all the same.
const contexts = [getDefaultCtx(), createCtx()];
effect(() => void (document.title = contexts.map((ctx) => ctx.get(user)?.name ?? '-').join(' ')));
document.body.innerHTML = `<a id="user" href="${user.path({ name: 'é/日' })}"><b>user</b></a>
  <div style="height: 3000px"></div><a id="low" href="/app/users/low">low</a>`;
Object.assign(window, {
  stopRouter,
  go: (name, replace) => void contexts[0].set(user.go, { name }, replace),
});

import { createModel } from '@annette-examples/model';
import { hydrate, mount } from 'svelte';
import App from './App.svelte';

const target = document.getElementById('app')!;
const model = createModel();

if (target.hasChildNodes()) hydrate(App, { target, props: { model } });
else {
  // With no server's page to match, the first render can show the saved list.
  model.keep();
  mount(App, { target, props: { model } });
}

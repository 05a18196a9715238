import { createModel } from '@annette-examples/model';
import { render as renderComponent } from 'svelte/server';
import App from './App.svelte';

export function render(url: string): string {
  return renderComponent(App, { props: { model: createModel(url) } }).body;
}

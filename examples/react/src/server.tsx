import { createModel } from '@annette-examples/model';
import { renderToString } from 'react-dom/server';
import { App } from './App.tsx';

export function render(url: string): string {
  return renderToString(<App model={createModel(url)} />);
}

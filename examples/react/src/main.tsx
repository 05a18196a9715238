import { createModel } from '@annette-examples/model';
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './App.tsx';

const target = document.getElementById('app')!;
const model = createModel();
const app = (
  <StrictMode>
    <App model={model} />
  </StrictMode>
);

if (target.hasChildNodes()) hydrateRoot(target, app);
else {
  // With no server's page to match, the first render can show the saved list.
  model.keep();
  createRoot(target).render(app);
}

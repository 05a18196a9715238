import { renderOnServer } from '@annette-examples/model/render-on-server';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [react(), renderOnServer('/src/server.tsx')] });

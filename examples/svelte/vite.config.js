import { renderOnServer } from '@annette-examples/model/render-on-server';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [svelte(), renderOnServer('/src/server.ts')] });

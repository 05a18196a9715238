/** The bundler fills it in. */
declare const SYNC_SERVER: { url: string; token: string };

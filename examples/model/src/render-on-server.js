/** A Vite plugin: the development server fills each page with what `entry` renders for its URL. */
export function renderOnServer(entry) {
  return {
    name: 'render-on-server',
    apply: 'serve',
    async transformIndexHtml(html, { server, originalUrl = '/' }) {
      const { render } = await server.ssrLoadModule(entry);
      return html.replace('<div id="app">', (tag) => tag + render(originalUrl));
    },
  };
}

import type { Renderable } from '@annette/dom';

const PAGES = { Nets: '/', Board: '/board' };

export function Page(props: { name: keyof typeof PAGES; tools?: Renderable; children?: Renderable }) {
  return (
    <>
      <header class="top">
        <span class="brand">
          <svg viewBox="0 0 36 20" aria-hidden="true">
            <path d="M1 2v16l12-8zM35 2v16l-12-8z" />
            <path class="link" d="M12 10h12" />
          </svg>
          Annette
        </span>
        <nav>
          {Object.entries(PAGES).map(([name, href]) => (
            <a href={href} aria-current={name === props.name ? 'page' : null}>
              {name}
            </a>
          ))}
        </nav>
        <div class="tools">{props.tools}</div>
      </header>
      <main class={props.name.toLowerCase()}>{props.children}</main>
    </>
  );
}

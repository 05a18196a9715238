declare module '*.in' {
  const text: string;
  export default text;
}

/** Set by the bundler. */
declare const SYNC_SERVER: { url: string; token: string };

/** Faults to plant in the library, which show that the simulator can fail. Each gives the exports that it replaces. */

const withStorage = ({ persist }, change) => ({
  persist: (options) => persist({ ...options, storage: { ...options.storage, ...change(options.storage) } }),
});

export const planted = {
  'flush-does-not-wait': ({ persist }) => ({
    persist(options) {
      const saved = persist(options);
      return { ...saved, flush: async () => void saved.flush() };
    },
  }),
  'records-are-not-written': (lib) =>
    withStorage(lib, ({ setItem }) => ({
      setItem: (key, text) => setItem(key.includes('.log.') ? 'nowhere' : key, text),
    })),
  'rules-fire-twice': ({ ActionRule }) => ({
    ActionRule: (a, b, act) => ActionRule(a, b, (...agents) => (act(...agents), act(...agents))),
  }),
  'undo-takes-all': ({ undoRedo }) => ({
    undoRedo(options) {
      const history = undoRedo(options);
      let board;
      return {
        ...history,
        initialize: (network) => ((board = network.getAgent('board')), history.initialize(network)),
        undo: () => board.value.rows.splice(0),
      };
    },
  }),
};

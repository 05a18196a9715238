/** The Redux DevTools extension, as its API page and its monitor's reducer describe it. All crosses as JSON. */
export function installMonitor() {
  const wire = (value) => JSON.parse(JSON.stringify(value));
  const instances = [];
  const connect = (options) => {
    const instance = { options, actions: [], states: [], errors: [], listeners: [], index: 0 };
    const post = (payload, state) =>
      instance.listeners.forEach((listener) =>
        listener({
          type: 'DISPATCH',
          source: '@devtools-extension',
          payload,
          state: state && JSON.stringify(state),
        }),
      );
    instances.push(
      Object.assign(instance, {
        post,
        jump: (index) =>
          post({ type: 'JUMP_TO_STATE', index: (instance.index = index) }, instance.states[index]),
        jumpToAction: (actionId) => post({ type: 'JUMP_TO_ACTION', actionId }, instance.states[actionId]),
        revert: () => post({ type: 'ROLLBACK' }, instance.states[0]),
        exportFile: () =>
          wire({
            computedStates: instance.states.map((state) => ({ state })),
            currentStateIndex: instance.index,
          }),
        importFile: (nextLiftedState) => post({ type: 'IMPORT_STATE', nextLiftedState }),
      }),
    );
    return {
      init: (state) =>
        Object.assign(instance, { actions: [{ type: '@@INIT' }], states: [wire(state)], index: 0 }),
      send(action, state) {
        if (!action) return void (instance.states = wire(state).computedStates.map((each) => each.state));
        instance.actions.push(wire(action));
        instance.index = instance.states.push(wire(state)) - 1;
      },
      subscribe: (listener) => void instance.listeners.push(listener),
      unsubscribe: () => void (instance.listeners = []),
      error: (message) => instance.errors.push(message),
    };
  };
  globalThis.__REDUX_DEVTOOLS_EXTENSION__ = { connect };
  return instances;
}

import { atom } from '@annette/core';
import { createReactor, createStateContext } from '../src/index.ts';

export const user = atom('nobody');
export const cart = createStateContext((items) => createReactor({ items }));

import { computed, read } from '@annette/core';
import { route } from '@annette/router';
import { todos } from './model.ts';

export const all = route('');
export const active = route('active');
export const done = route('done');

export const visible = computed(() =>
  todos.value.filter((todo) => (todo.done ? !read(active.match) : !read(done.match))),
);

import * as core from '@annette/core';
import * as devtools from '../src/index.ts';
import * as nets from './nets.ts';

Object.assign(window, core, devtools, nets);

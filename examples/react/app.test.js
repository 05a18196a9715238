import { describeApp } from '@annette-examples/model/scenario';

describeApp(import.meta.dirname);

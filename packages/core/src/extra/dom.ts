export { catchErrors, hasEnded, raise } from '../signals/rescue.ts';

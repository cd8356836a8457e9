export { main } from './frame/main.ts';

export { proxy } from 'loquo/next/proxy';

// The Next plugin finds this file by its path.
export { default } from '@loquo/next/loader';

// The webpack plugin finds this file by its path, so it is not among the package's exports.
export { default } from '@loquo/webpack/loader';

export * from '../api/solve.js';

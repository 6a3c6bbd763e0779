export * from '../api/explain.js';

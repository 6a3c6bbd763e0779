import './export-buttons.js';

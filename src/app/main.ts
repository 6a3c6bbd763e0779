import { define } from '../components/base/define.js';
import '../element.js';
import { KnapsackApp } from './app.js';

define('knapsack-app', KnapsackApp);

import { define } from '../components/base/define.js';
import { isSupported } from '../components/base/support.js';
import '../element.js';
import { KnapsackApp } from './app.js';

// Otherwise public/start.js shows a plain message.
if (isSupported()) define('knapsack-app', KnapsackApp);

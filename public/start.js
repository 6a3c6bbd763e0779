// Runs before the first paint, in browsers of any age, so its syntax is from 2009.
try {
  // A chosen theme never flashes the other one.
  document.documentElement.dataset.theme = localStorage.getItem('knapsack-solver:theme') || 'system';
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
} catch (blocked) {
  // The system's theme applies.
}

// By now the app has started, unless the browser could not fetch it, parse it or meet its needs.
addEventListener('load', function () {
  var started = window.customElements && customElements.get('knapsack-app');
  var message = document.getElementById('cannot-start');
  if (message) message.hidden = Boolean(started);
});

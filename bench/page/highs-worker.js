import loadHighs from 'highs';
import runtime from 'highs/runtime?url';

const loading = loadHighs({ locateFile: () => runtime });

onmessage = async ({ data: { model, limitMs } }) => {
  const highs = await loading;
  const started = performance.now();
  try {
    const { Status, ObjectiveValue } = highs.solve(model, { mip_rel_gap: 0, time_limit: limitMs / 1000 });
    postMessage(
      Status === 'Optimal' && { value: Math.round(ObjectiveValue), ms: performance.now() - started },
    );
  } catch {
    postMessage(undefined);
  }
};

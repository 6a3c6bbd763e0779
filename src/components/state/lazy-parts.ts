import type { ReactiveControllerHost } from 'lit';

const LOADERS = {
  comparison: () => import('../explain/comparison.js'),
  convergence: () => import('../pictures/convergence.js'),
  examples: () => import('../examples/example-picker.js'),
  explain: () => import('../explain/explain-panel.js'),
  export: () => import('../export/export-menu.js'),
  import: () => import('../import/import-dialog.js'),
  pictures: () => import('../pictures/pictures-panel.js'),
  settings: () => import('../settings/settings-panel.js'),
};

type PartName = keyof typeof LOADERS;

/** Loads the elements that are not on the first screen, each on its first use. */
export class LazyParts {
  failed = false;
  private readonly loads = new Map<PartName, Promise<boolean>>();

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Resolves with whether the part arrived. */
  load(name: PartName): Promise<boolean> {
    const load =
      this.loads.get(name) ??
      LOADERS[name]().then(
        () => true,
        () => {
          this.failed = true;
          this.host.requestUpdate();
          return false;
        },
      );
    this.loads.set(name, load);
    return load;
  }

  /** Passes on a template, whose tag comes alive when its part has arrived. */
  show<Template>(name: PartName, template: Template): Template {
    void this.load(name);
    return template;
  }
}

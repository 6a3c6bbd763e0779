import type { ReactiveControllerHost } from 'lit';

export type Loaders = Readonly<Record<string, () => Promise<unknown>>>;

/** Loads the elements that are not on the first screen, each on its first use. */
export class LazyParts {
  failed = false;
  private readonly loads = new Map<string, Promise<boolean>>();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly loaders: Loaders,
  ) {}

  /** Resolves with whether the part arrived. */
  load(name: string): Promise<boolean> {
    const load =
      this.loads.get(name) ??
      this.loaders[name]().then(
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
  show<Template>(name: string, template: Template): Template {
    void this.load(name);
    return template;
  }
}

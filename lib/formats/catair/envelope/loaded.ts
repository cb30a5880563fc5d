import type { Application } from "../application.ts";
import { MANIFESTS } from "../applications/index.ts";
import { loadApplications } from "../manifest.ts";

const loaded = new Map<string, Application>();

/** Loads the application with this id. Gives no promise if it is loaded already, or is not one that we read. */
export function load(id: string = ""): Promise<void> | undefined {
  const manifest = loaded.has(id) ? undefined : MANIFESTS.find(({ applications }) => Object.hasOwn(applications, id));
  if (manifest === undefined) return undefined;
  return loadApplications(manifest).then((applications) => {
    for (const application of applications) loaded.set(application.id, application);
  });
}

export function loadedApplication(id: string = ""): Application | undefined {
  return loaded.get(id);
}

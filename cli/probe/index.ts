// Runs in each checked page, before the page's own scripts. Skerry does the checking there: the probe
// starts what waits, listens to what Skerry reports, and notes which element each report is about.
import { allElements, isComponent, watchDefinitions } from "./elements.ts";
import { watchErrors } from "./errors.ts";
import { insertFragment } from "./fragments.ts";
import { links } from "./links.ts";
import { holdPage } from "./navigation.ts";
import { type Observation, type Probe, type ProbeOptions, probeKey } from "./protocol.ts";
import { brokenReferences } from "./references.ts";
import { watchScripts } from "./scripts.ts";
import { createSettler } from "./settle.ts";
import { slipsIn } from "./slips.ts";
import { misspeltTags, undefinedElements, undefinedTag } from "./tags.ts";
import { inertElements, samplesOf, watchRows } from "./templates.ts";

export function install(options: ProbeOptions): void {
  if (window !== window.top) return;
  const allowed = new RegExp(options.allowedTags);
  const definitions = watchDefinitions();
  const errors = watchErrors();
  const scriptFaults = watchScripts();
  const departure = holdPage();
  const rows = watchRows();
  const settler = createSettler(definitions, allowed, rows.add);
  /** What the page had before a fragment came, which is not the fragment's doing. */
  let before = { elements: new Set<Element>(), observations: new Set<string>() };

  function observe(elements: Element[]): Observation[] {
    const inert = inertElements(elements.filter((element) => !rows.has(element)));
    const samples = samplesOf(inert);
    const missing = [...undefinedElements(elements, allowed), ...misspeltTags(inert, definitions)];
    return [
      ...errors(),
      ...scriptFaults(false),
      ...missing.map((element) => undefinedTag(element, definitions)),
      ...[...elements, ...samples].flatMap(slipsIn),
      ...brokenReferences(elements),
    ].map(rows.asWritten);
  }

  const probe: Probe = {
    advance: settler.advance,
    insert(fragment) {
      const elements = allElements();
      const observations = observe(elements).map((each) => JSON.stringify(each));
      before = { elements: new Set(elements), observations: new Set(observations) };
      settler.restart();
      return insertFragment(fragment);
    },
    report() {
      const elements = allElements();
      const own = elements.filter((element) => !before.elements.has(element));
      const isNew = (observation: Observation) => !before.observations.has(JSON.stringify(observation));
      return {
        observations: [
          ...(undefinedElements(own, allowed).length ? scriptFaults(true) : []),
          ...observe(elements).filter(isNew),
        ],
        components: own.filter(isComponent).length,
        links: links(own),
        ...departure(),
      };
    },
  };
  Object.defineProperty(window, Symbol.for(probeKey), { value: probe });
}

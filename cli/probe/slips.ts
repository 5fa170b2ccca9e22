// Misspelt names that cause no error, because nothing reads them.
import { meantAttribute, nearest } from "../../src/development/spelling.ts";
import { islandAttributes } from "../island-attributes.ts";
import { nearPartAttribute } from "../part-attributes.ts";
import { ancestor, isComponent, placeOf, propAttributes } from "./elements.ts";
import { conditionNames } from "./islands.ts";
import { conditionPrefix } from "./messages.ts";
import { markAttribute, type Observation } from "./protocol.ts";
import { refSlip } from "./refs.ts";

const islandNames = islandAttributes.map(({ name }) => name);

/** `visible`, `on-visible`, `client:visible` and `data-on-visible` all try to say `on:visible`. */
function meantOnIsland(name: string): string | undefined {
  if (conditionPrefix.test(name)) return;
  const condition = name.replace(/^(client:|(data-)?(on|when)[-_:.])/, "");
  return conditionNames().includes(condition) ? `on:${condition}` : meantAttribute(name, islandNames);
}

function attributeSlips(element: Element): Observation[] {
  const isIsland = element.localName === "is-land";
  if (!isIsland && !isComponent(element)) return [];
  return element.getAttributeNames().flatMap((name) => {
    const suggestion = isIsland ? meantOnIsland(name) : meantAttribute(name, propAttributes(element));
    if (!suggestion) return [];
    const cause = isIsland ? "no such attribute" : "no such prop";
    return { kind: "attribute", tag: element.localName, cause, suggestion, ...placeOf(element, name) };
  });
}

function scriptSlip(element: Element): Observation | undefined {
  const name = element.localName === "script" && element.getAttribute("data-prop");
  const host = name && ancestor(element, isComponent);
  if (!name || !host) return;
  const suggestion = name in host ? undefined : nearest(name, propAttributes(host));
  if (!suggestion) return;
  const place = placeOf(element, "data-prop");
  return { kind: "attribute", tag: host.localName, cause: "no such prop", suggestion, ...place };
}

function partSlip(element: Element): Observation | undefined {
  const slip =
    element.hasAttribute(markAttribute) && nearPartAttribute(element.localName, element.getAttributeNames());
  if (!slip || !element.closest(slip.host)) return;
  const place = placeOf(element, slip.name);
  return {
    kind: "attribute",
    tag: element.localName,
    cause: "no such attribute",
    suggestion: slip.meant,
    ...place,
  };
}

export const slipsIn = (element: Element): Observation[] =>
  [...attributeSlips(element), scriptSlip(element), partSlip(element), refSlip(element)].filter(
    (slip) => !!slip,
  );

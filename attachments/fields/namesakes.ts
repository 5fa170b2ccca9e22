/** The fields inside a component that have its own name. They send the server's value until the code arrives. */
export function namesakes(host: Element): HTMLInputElement[] {
  const name = host.getAttribute("name");
  const fields = host.querySelectorAll<HTMLInputElement>("input,select,textarea");
  return [...fields].filter((field) => field.name === name && name);
}

/** The values that the server put into a component's hidden fields. */
export const servedValues = (host: Element): string[] =>
  namesakes(host).flatMap(({ type, value }) => (type === "hidden" ? value : []));

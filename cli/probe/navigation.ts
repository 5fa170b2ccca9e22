import type { PageReport } from "./protocol.ts";

/**
 * Keeps the page from leaving, and so from submitting a form, whatever a started island does. The function
 * that it gives tells where the page meant to send its visitor.
 */
export function holdPage(): () => Pick<PageReport, "destination" | "wantsReload"> {
  let destination: string | undefined;
  let wantsReload = false;
  navigation.addEventListener("navigate", (event) => {
    if (event.destination.sameDocument) return;
    event.preventDefault();
    if (event.navigationType === "reload") wantsReload = true;
    else if (!event.sourceElement && !event.formData) destination ??= event.destination.url;
  });
  // A new window would be out of the command's sight, with the page's cookies.
  window.open = () => null;
  addEventListener("click", (event) => {
    if ((event.target as Element).closest?.("a[target], area[target]")) event.preventDefault();
  });
  // So would what Chrome fetches for these rules.
  new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof HTMLScriptElement && node.type === "speculationrules") node.remove();
    }
  }).observe(document, { childList: true, subtree: true });
  return () => {
    const refresh = document.querySelector<HTMLMetaElement>("meta[http-equiv=refresh i]")?.content;
    const address = refresh?.match(/^\s*[0-5]\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i)?.[1];
    return {
      destination: destination ?? (address && URL.parse(address, document.baseURI)?.href),
      wantsReload,
    };
  };
}

/**
 * Makes a function that gives `rules` to the document or shadow root of an element, once. Unlike a `<style>`, this
 * needs no leave from a security policy. Put them in a sublayer of `skerry`, which loses to the optional style sheet.
 */
export function createBaseStyle(rules: string): (near: Node) => void {
  let sheet: CSSStyleSheet | undefined;
  return (near) => {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(rules);
    }
    const sheets = (near.getRootNode() as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
    if (!sheets?.includes(sheet)) sheets?.push(sheet);
  };
}

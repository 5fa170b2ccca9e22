// What the probe, which runs inside the page, and the command agree on.

/** The attribute that the command adds to a start tag. Its value is the tag's number in the served HTML. */
export const markAttribute = "skerry-at";

/** The name of the symbol under which the probe sits on `window`. */
export const probeKey = "skerry.check";

/** The attributes whose value names a field or an element. Each wrong name is a mistake of its own. */
export const nameAttributes = ["data-error-for", "depends-on", "initial-focus"] as const;

export type Kind =
  "prop" | "attribute" | "ref" | "condition" | "tag" | "import" | "part" | "setup" | "context";

/** One mistake, as the page sees it. */
export interface Observation {
  kind: Kind;
  /** The tag of the component or island that it is about. */
  tag?: string;
  /** The attribute at fault, on the element that `mark` or `selector` gives. */
  attribute?: { name: string; value: string };
  /** What is at fault if it is no attribute, such as `ref "save"`. */
  subject?: string;
  cause: string;
  suggestion?: string;
  mark?: number;
  selector?: string;
  /** The line of an inline script that threw. */
  line?: number;
}

/** The page's requests for code and data, which only the command can see. */
export interface Traffic {
  scripts: number;
  data: number;
  finished: number;
}

/** A link to the page's own origin. */
export interface Link {
  url: string;
  /** The start of its text. */
  label: string;
  /** The attribute by which it says that it does more than lead to a page. */
  sign?: string;
}

/** Markup to put into the page. */
export interface Fragment {
  html: string;
  /** Whether it is a whole page, of which a library would take a part. */
  isDocument: boolean;
  /** Where it came from. */
  url: string;
  /** The id of the element that is to take it. */
  id?: string;
}

export interface PageReport {
  observations: Observation[];
  components: number;
  links: Link[];
  /** Where a script or a `<meta>` tried to send the visitor. */
  destination?: string;
  wantsReload: boolean;
}

export interface ProbeOptions {
  /** The source of a regular expression for tags that need no definition. */
  allowedTags: string;
}

export interface Probe {
  /** Starts the islands that wait, lets a frame pass, and says what the page is busy with, if anything. */
  advance(traffic: Traffic): Promise<string | undefined>;
  /** Puts a fragment into the page, or says why it cannot. From then on, reports are about the fragment. */
  insert(fragment: Fragment): string | undefined;
  report(): PageReport;
}

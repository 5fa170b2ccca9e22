// The browser gets a page in the bytes that it was sent in. Its encoding is also that of its classic scripts,
// its style sheets and the queries of its links.
import { isUtf8 } from "node:buffer";

const byteOrderMarks = { efbbbf: "utf-8", fffe: "utf-16le", feff: "utf-16be" };

/** The standard looks at 1,024 bytes, but Chrome reads on to the end of the head. */
const HEAD_BYTES = 64 * 1024;

function metaCharset(bytes: Buffer): string | undefined {
  const label = bytes
    .toString("latin1", 0, HEAD_BYTES)
    .replace(/<!--.*?(-->|$)|<script\b.*?(<\/script|$)/gis, "")
    .match(/<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/i)?.[1];
  // What could be read as ASCII is no UTF-16.
  return label?.replace(/^(utf-16.*|unicode)$/i, "utf-8");
}

function encodingNamed(label?: string): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    // A browser, too, passes over an encoding that it does not know.
    return undefined;
  }
}

/**
 * A page's encoding: that of its byte order mark, its header or its `<meta>`, in that order. With none of them
 * it is UTF-8 if it can be, and is otherwise left to the browser's guess.
 */
export function encodingOf(bytes: Buffer, contentType = ""): string | undefined {
  const start = bytes.toString("hex", 0, 3);
  return (
    Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1] ??
    encodingNamed(contentType.match(/charset=["']?([\w:.-]+)/i)?.[1]) ??
    encodingNamed(metaCharset(bytes)) ??
    (isUtf8(bytes) ? "utf-8" : undefined)
  );
}

/** A page's text. */
export function decode(bytes: Buffer, encoding = encodingOf(bytes) ?? "windows-1252"): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no `€` and no curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const swapped = (bytes: Buffer): Buffer => Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16();

/** A string with one character for each unit of a page, in which ASCII is itself, and the way back to bytes. */
function unitsOf(bytes: Buffer, encoding?: string): [string, (units: string) => Buffer] {
  if (encoding === "utf-16be") {
    return [swapped(bytes).toString("utf16le"), (units) => swapped(Buffer.from(units, "utf16le"))];
  }
  const form = encoding === "utf-16le" ? "utf16le" : "latin1";
  return [bytes.toString(form), (units) => Buffer.from(units, form)];
}

/** Between its escapes, ISO-2022-JP spells Japanese with ASCII's bytes. No other encoding has a `<` in a letter. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the escape character is what is looked for.
const japaneseRun = /\x1b(\$[@B]|\(I)[^\x1b]*/g;

/**
 * Adds attributes to start tags, and leaves every other byte as it is. `additions` has the ASCII to put after a
 * tag's name, by the offset of the tag in `text`, which is the decoded page.
 */
export function addToTags(
  bytes: Buffer,
  encoding: string | undefined,
  text: string,
  additions: Map<number, string>,
): Buffer {
  const [units, toBytes] = unitsOf(bytes, encoding);
  const plain =
    encoding === "iso-2022-jp" ? units.replace(japaneseRun, (run) => "x".repeat(run.length)) : units;
  const nameEnd = /[\t\n\f\r />]|$/g;
  let result = "";
  let done = 0;
  // The text and the units have the same `<` signs, so they are gone through in step.
  for (let inText = text.indexOf("<"), inUnits = -1; inText >= 0; inText = text.indexOf("<", inText + 1)) {
    inUnits = plain.indexOf("<", inUnits + 1);
    if (!additions.has(inText)) continue;
    nameEnd.lastIndex = inUnits;
    const { index } = nameEnd.exec(plain)!;
    result += units.slice(done, index) + additions.get(inText);
    done = index;
  }
  return toBytes(result + units.slice(done));
}

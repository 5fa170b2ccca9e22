// What the command prints comes from URLs and pages, and ends up in logs that are kept and that obey commands.

/** A password may hold an `@` itself, so this reaches to the last one before the path. */
const userInfo = /(?<=\/\/)[^\s/?#"<>]*@/g;

const secretParameter =
  /(?<=[?&;](?:[\w-]{0,30}[-_])?(?:password|passwd|pwd|secret|token|api[-_]?key)=)[^\s&#"'<>]*[^\s&#"'<>.,:)]/gi;

/** Text whose URLs have no user and password, and `***` for the value of a parameter such as `password`. */
export const withoutSecrets = (text: string): string =>
  text.replace(userInfo, "").replace(secretParameter, "***");

/** An argument that is no valid URL may be one with a password that is not encoded, or with no scheme. */
export const argumentWithoutSecrets = (argument: string): string =>
  withoutSecrets(argument.replace(/^(\w+:\/\/)?[^\s:/\\]+:(?!\\).*@/s, "$1"));

/** GitHub's `##[`, Azure's `##vso[` and TeamCity's `##teamcity[` count anywhere in a line. */
const logCommand = /##(\w*)\[/g;

/** Text in which a CI server finds no command of that form. */
export const withoutCommands = (text: string): string => text.replace(logCommand, "##$1 [");

/** Text that starts no line of its own in a log, and does not steer the terminal. */
export const oneLine = (text: string): string => text.replace(/\s*[\p{Cc}\u2028\u2029]+\s*/gu, " ");

/** A line for a log. It starts with a file's name, in which GitHub would take `::` for a command. */
export const logLine = (text: string): string =>
  withoutCommands(oneLine(withoutSecrets(text))).replace(/^(?=\s*::)/, "./");

/** JSON for a log. What looks like a command is escaped, so a program still reads the text as it was. */
export const logJson = (data: object): string =>
  JSON.stringify(data, (_, value) => (typeof value === "string" ? withoutSecrets(value) : value), 2).replace(
    logCommand,
    "##$1\\u005b",
  );

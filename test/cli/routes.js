// Answers for the servers that the command is pointed at.
import { pageWith } from "./support.js";

/** A page with no script. */
export const plainPage = (markup = "Hello") => pageWith(markup, "");

export const linksTo = (...paths) => plainPage(paths.map((path) => `<a href="${path}">a</a>`).join(""));

export const redirect =
  (location, status = 302) =>
  (_request, response) =>
    void response.writeHead(status, { location }).end();

export const withType = (type, body) => (_request, response) => {
  response.setHeader("content-type", type);
  return Buffer.from(body);
};

/** The requests that a server got, apart from the browser's for an icon. */
export const requestsOf = ({ requests }) => requests.filter((path) => path !== "/favicon.ico").sort();

import { once } from "node:events";
import { createServer } from "node:net";

/** A loopback port that nothing listens on: `preferred` if that is free. */
export async function freePort(preferred = 0) {
  const server = createServer();
  try {
    await once(server.listen(preferred, "127.0.0.1"), "listening");
  } catch (error) {
    if (error.code === "EADDRINUSE" && preferred) return freePort();
    throw error;
  }
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * A @web/test-runner launcher that runs `size` test files at once, each in a browser of its own from
 * `create`. Tabs of one browser would take the focus from one another.
 */
export function pool(create, size) {
  const members = Array.from({ length: size }, create);
  const idle = [...members];
  const busy = new Map();
  const all = (method, ...args) => Promise.all(members.map((member) => member[method]?.(...args)));

  return {
    name: members[0].name,
    type: members[0].type,
    concurrency: size,
    initialize: (...args) => all("initialize", ...args),
    startSession(id, url) {
      busy.set(id, idle.shift());
      return busy.get(id).startSession(id, url);
    },
    async stopSession(id) {
      const member = busy.get(id);
      try {
        return member.isActive(id) ? await member.stopSession(id) : {};
      } finally {
        busy.delete(id);
        idle.unshift(member);
      }
    },
    // The runner stops only active sessions, and one that failed to start must give its browser back too.
    isActive: (id) => busy.has(id),
    getBrowserUrl: (id) => busy.get(id).getBrowserUrl(id),
    getPage: (id) => busy.get(id).getPage(id),
    stop: () => all("stop"),
  };
}

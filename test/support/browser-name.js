const setting = process.env.BROWSER?.toLowerCase();

/** The engine that runs the tests. Desktops and editors set BROWSER for their own ends, so other values mean the default. */
export const browserName = ["firefox", "webkit"].includes(setting) ? setting : "chromium";

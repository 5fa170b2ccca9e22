/** The load of this page, if Back or Forward brought it. The browser then fills its forms in as they were left. */
export const returnVisit = (): PerformanceNavigationTiming | undefined =>
  (performance.getEntriesByType("navigation") as PerformanceNavigationTiming[]).find(
    ({ type }) => type === "back_forward",
  );

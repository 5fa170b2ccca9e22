import { spawnSync } from "node:child_process";

/** The first Python that has `module`. A system package is often hidden from the first one on the PATH. */
export function pythonWith(module) {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ["python3", "/usr/bin/python3", "python"];
  return (
    candidates.find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0) ?? candidates[0]
  );
}

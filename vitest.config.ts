import { globSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const files = globSync("test/**/*.test.ts", { exclude: ["test/browser/**"] });
const mocking = files.filter((path) => readFileSync(path, "utf8").includes("vi.mock("));

export const everyTest = {
  setupFiles: ["test/support/setup.ts"],
  unstubEnvs: true,
  // The AWS clients make many short-lived objects, which a larger young heap collects less often.
  execArgv: ["--min-semi-space-size=32"],
  // Generous, so that a busy machine fails nothing: speed is measured in bench/.
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    maxWorkers: "100%",
    globalSetup: ["test/support/scratch-folder.ts"],
    projects: [
      // Loading the AWS clients and the CDK takes longer than most test files do, so files share a process.
      { test: { ...everyTest, name: "shared", include: files, exclude: mocking, isolate: false } },
      // A file that replaces a module needs a process of its own.
      { test: { ...everyTest, name: "isolated", include: mocking } },
    ],
  },
});

import { defineConfig } from "vitest/config";
import { everyTest } from "../../vitest.config.ts";

export default defineConfig({
  test: {
    ...everyTest,
    include: ["test/browser/*.test.ts"],
    globalSetup: ["test/support/scratch-folder.ts"],
    expect: { poll: { timeout: 60_000 } },
  },
});

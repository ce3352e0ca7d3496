const common = {
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      {
        tsconfig: {
          module: "CommonJS",
          moduleResolution: "Node10",
          target: "ES2022",
          jsx: "react-jsx",
          esModuleInterop: true,
          isolatedModules: true,
        },
      },
    ],
  },
  roots: ["<rootDir>/test"],
  // Looking up a global is slow in jest's sandbox, and the simplex does so in its inner loops.
  sandboxInjectedGlobals: ["Math", "Infinity", "Number", "Float64Array", "Int32Array"],
  setupFiles: ["<rootDir>/test/support/seed.ts"],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    { ...common, displayName: "unit", testMatch: ["**/*.test.ts"], testPathIgnorePatterns: ["/test/browser/"] },
    {
      ...common,
      displayName: "browser",
      testMatch: ["**/test/browser/**/*.test.ts"],
      globalSetup: "<rootDir>/test/browser/support/build.js",
    },
  ],
};
